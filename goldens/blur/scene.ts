import { BlurEffect, defineScene, Rectangle, Text } from 'kinora';

// A growing blur, on a card that hangs over the stage's left edge.
export default defineScene({
  width: 160,
  height: 120,
  background: '#14141f',
  *play({ stage }) {
    const blur = new BlurEffect({ radius: 0 });
    const card = stage.add(new Rectangle({ x: -40, y: 30, size: [160, 60], fill: '#f80', effects: [blur] }));
    card.add(new Text({ text: 'Blur', fontSize: 40, x: 60, y: 5 }));
    yield blur.ease({ radius: 10 }, { duration: 1000, easing: 'easeInQuad' });
  },
});
