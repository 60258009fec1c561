// 1,000 translucent 40 px squares, drifting and turning.
import { defineScene, Rectangle } from 'kinora';
import { STAGE, SWARM, swarmSquares } from './plan.js';

export default defineScene({
  ...STAGE,
  play({ stage }) {
    const { side, opacity } = SWARM;
    for (const { x, y, dx, dy, turn, fill } of swarmSquares()) {
      const square = stage.add(new Rectangle({ x, y, size: [side, side], pivot: 0.5, fill, opacity }));
      square.ease({ x: x + dx, y: y + dy, rotationZ: turn }, { duration: STAGE.duration, easing: 'linear' });
    }
  },
});
