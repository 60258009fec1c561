import { defineScene, Rectangle } from 'kinora';

// Corners, borders and turned edges, on and between pixels.
export default defineScene({
  width: 240,
  height: 120,
  background: '#14141f',
  *play({ stage }) {
    const box = { y: 30, size: [60, 60], pivot: 0.5, borderColor: '#fff' } as const;
    yield [
      stage.add(new Rectangle({ ...box, x: 15, fill: '#f80' })).ease({ radius: 30 }, 1000),
      stage.add(new Rectangle({ ...box, x: 90, fill: '#2bd', radius: 8 })).ease({ borderWidth: 12 }, 1000),
      stage.add(new Rectangle({ ...box, x: 165, fill: '#e47' })).ease({ rotation: 40, fill: '#85f' }, 1000),
    ];
  },
});
