import { Actor, defineScene, ImageContent } from 'kinora';

const data = Array.from({ length: 64 }, (_, i) => ((i % 8) + (i >> 3) < 8 ? [255, 136, 0, 255] : [64, 200, 255, 255]));

// One small image: enlarged with each filter, kept in shape, placed in a corner, and tiled.
export default defineScene({
  width: 160,
  height: 120,
  background: '#14141f',
  *play({ stage }) {
    const content = new ImageContent({ source: { width: 8, height: 8, data: data.flat() } });
    const cell = (x: number, y: number): Actor =>
      stage.add(new Actor({ x, y, size: [44, 50], background: '#445', content }));
    cell(7, 7).set({ magnificationFilter: 'nearest' });
    cell(58, 7);
    cell(109, 7).set({ contentGravity: 'contain' });
    cell(7, 63).set({ contentGravity: 'bottomRight' });
    yield cell(58, 63).set({ contentRepeat: 'both' }).ease({ width: 95 }, 1000);
  },
});
