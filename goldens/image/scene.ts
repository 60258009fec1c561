import { defineScene, Image } from 'kinora';

// A picture contained, covering with round corners, and shrinking.
export default defineScene({
  width: 240,
  height: 100,
  *play({ stage }) {
    const box = { source: 'picture.png', y: 15, size: [70, 70], background: '#ccd' } as const;
    stage.add(new Image({ ...box, x: 8, fit: 'contain' }));
    stage.add(new Image({ ...box, x: 85, fit: 'cover', radius: 16 }));
    yield stage.add(new Image({ source: 'picture.png', x: 162, y: 15, width: 70 })).ease({ width: 30 }, 1000);
  },
});
