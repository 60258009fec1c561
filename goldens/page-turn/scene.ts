import { defineScene, PageTurnEffect, Rectangle, Text } from 'kinora';

// A page that rolls up from its corner, and shows a pale back.
export default defineScene({
  width: 160,
  height: 120,
  background: '#14141f',
  *play({ stage }) {
    const turn = new PageTurnEffect({ angle: 30, radius: 12, back: '#fffc' });
    const page = stage.add(new Rectangle({ x: 20, y: 20, size: [120, 80], fill: '#f80', effects: [turn] }));
    page.add(new Text({ text: 'Turn the\npage over', fontSize: 24, x: 4, y: 10 }));
    yield turn.ease({ period: 0.6 }, 1000);
  },
});
