import { Clone, defineScene, Rectangle, Text } from 'kinora';

// A turning card, a stretched clone that does not turn, and a faint reflection.
export default defineScene({
  width: 160,
  height: 120,
  background: '#14141f',
  *play({ stage }) {
    const card = stage.add(new Rectangle({ x: 15, y: 20, size: [50, 36], radius: 8, fill: '#f80', pivot: 0.5 }));
    card.add(new Text({ text: 'Hi', fontSize: 24, x: 12, y: 3 }));
    stage.add(new Clone({ source: card, x: 80, y: 20, size: [70, 80] }));
    stage.add(new Clone({ source: card, x: 15, y: 104, scaleY: -1, opacity: 0.4 }));
    yield card.ease({ rotation: 40, fill: '#4cf' }, 1000);
  },
});
