import { BinLayout, defineScene, Rectangle, Text } from 'kinora';

// Text wraps, and a badge keeps to its corner, as their bin narrows.
export default defineScene({
  width: 160,
  height: 120,
  background: '#14141f',
  *play({ stage }) {
    const card = stage.add(new Rectangle({ x: 5, y: 10, size: [150, 100], fill: '#334', layout: new BinLayout() }));
    card.add(new Text({ text: 'Words wrap to fit', fontSize: 16, color: 'white', margin: 6, textAlign: 'center' }));
    card.add(
      new Rectangle({ size: [12, 12], fill: '#f80', margin: 4, layoutData: { xAlign: 'end', yAlign: 'start' } }),
    );
    yield card.ease({ width: 70 }, { duration: 1000, easing: 'linear' });
  },
});
