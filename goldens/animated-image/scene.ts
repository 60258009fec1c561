import { defineScene, Image } from 'kinora';

// A GIF of four frames, 100 ms each: as it is, at half speed, and played once.
export default defineScene({
  width: 160,
  height: 60,
  duration: 1000,
  play({ stage }) {
    const box = { source: 'steps.gif', y: 10, radius: 8 };
    stage.add(
      new Image({ ...box, x: 10 }),
      new Image({ ...box, x: 60, speed: 0.5 }),
      new Image({ ...box, x: 110, loop: false }),
    );
  },
});
