import { expect, test } from 'vitest';
import { Placement } from '../../../render/raster/placement.ts';
import { shapePicture } from '../../../render/raster/shape-picture.ts';
import { boundsOf, polyline } from '../../../src/shapes/runs.ts';
import { assets, at, color, rasteriser } from './drawing.ts';

const runs = polyline(
  [
    { x: -6, y: -3 },
    { x: 6, y: -3 },
    { x: 0, y: 6 },
  ],
  true,
);
const figure = { runs, style: 'nonzero', bounds: boundsOf(runs) };
const triangle = (matrix) => ({ kind: 'shape', matrix, opacity: 1, figure, color: color('white') });
const size = { width: 64, height: 64 };

test('a shape that glides and zooms keeps its centre within 0.1 px, and its area within 2%', async () => {
  for (let step = 0; step < 30; step++) {
    const [x, y, scale] = [30 + step / 15, 30 + step / 23, 1 + step / 10];
    const items = [triangle(at(x, y, 0, scale))];
    const { data } = await rasteriser.draw({ ...size, background: color('black'), items }, assets, size);
    let [area, sumX, sumY] = [0, 0, 0];
    for (let i = 0; i < 64 * 64; i++) {
      const ink = data[4 * i] / 255;
      [area, sumX, sumY] = [area + ink, sumX + ink * ((i % 64) + 0.5), sumY + ink * ((i >> 6) + 0.5)];
    }
    expect(Math.hypot(sumX / area - x, sumY / area - y)).toBeLessThan(0.1);
    expect(Math.abs(area / (54 * scale * scale) - 1)).toBeLessThan(0.02);
  }
});

test('moving, turning and recolouring a shape reuse its texture', () => {
  const context = { assets, maxSide: 4096, placement: new Placement({ ...size, scaleX: 1, scaleY: 1, margin: 0 }) };
  const keyOf = (item) => shapePicture(item, context).key;
  expect(keyOf({ ...triangle(at(20.3, 9.7, 33)), color: color('red') })).toBe(keyOf(triangle(at(30, 30))));
  expect(keyOf(triangle(at(30, 30, 0, 3)))).not.toBe(keyOf(triangle(at(30, 30))));
});
