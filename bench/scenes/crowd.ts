// Any number of actors, each with its own delay and duration.
import { defineScene, Rectangle } from 'kinora';

export default defineScene({
  width: 640,
  height: 360,
  fps: 30,
  duration: 1000,
  params: { count: { type: 'number', default: 2000 } },
  play({ stage, params, random }) {
    const place = () => ({ x: random.number(0, 632), y: random.number(0, 352) });
    for (let index = 0; index < params.count; index++) {
      const square = stage.add(new Rectangle({ ...place(), size: [8, 8], fill: `hsl(${index % 360} 80% 60%)` }));
      square.ease(place(), { delay: random.number(0, 500), duration: random.number(100, 500) });
    }
  },
});
