import { defineScene, Rectangle, State } from 'kinora';

// One change of state, which each bar joins later than the one above.
export default defineScene({
  width: 160,
  height: 120,
  background: '#14141f',
  *play({ stage }) {
    const poses = new State();
    for (let row = 0; row < 4; row++) {
      const bar = stage.add(new Rectangle({ x: 10, y: 12 + row * 26, size: [20, 18], fill: '#fff' }));
      poses.setKeys('open', bar, { width: 140, fill: '#f80' }, { preDelay: row * 0.15, postDelay: 0.45 - row * 0.15 });
    }
    yield poses.goTo('open');
  },
});
