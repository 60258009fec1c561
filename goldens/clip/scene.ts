import { Actor, defineScene, Rectangle } from 'kinora';

// A turning clip inside a round-cornered one.
export default defineScene({
  width: 160,
  height: 120,
  background: '#14141f',
  *play({ stage }) {
    const outer = stage.add(new Rectangle({ x: 20, y: 20, size: [120, 80], radius: 24, fill: '#334', clip: true }));
    const inner = outer.add(new Actor({ x: 0, y: 15, size: [120, 50], pivot: 0.5, clip: true }));
    for (let stripe = 0; stripe < 8; stripe++) {
      inner.add(new Rectangle({ x: stripe * 20 - 20, y: -50, size: [20, 150], fill: stripe % 2 ? '#f80' : '#fff' }));
    }
    yield inner.ease({ rotation: 35 }, 1000);
  },
});
