import fc from 'fast-check';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { encodePng } from '../../../render/output/png.ts';

const frameOf = (width, height, paint) => {
  const data = Buffer.alloc(4 * width * height);
  for (let i = 0; i < width * height; i++) data.set(paint(i % width, Math.floor(i / width)), 4 * i);
  return { width, height, data };
};

test('a smooth picture is filtered as a photo, though most pixels repeat their neighbour', () => {
  const level = (x, y, phase) => 128 + 100 * Math.sin(x / 900 + phase) * Math.cos(y / 40 + x / 2000);
  const frame = frameOf(1200, 100, (x, y) => [level(x, y, 0), level(x, y, 1), level(x, y, 2), 255]);
  const file = encodePng(frame);
  expect(PNG.sync.read(file).data.equals(frame.data)).toBe(true);
  expect(file.length).toBeLessThan(
    0.8 * PNG.sync.write({ ...frame }, { colorType: 2, filterType: 0, deflateLevel: 3, deflateStrategy: 0 }).length,
  );
});

test('a pattern that repeats is left for the compressor to find', () => {
  const frame = frameOf(600, 100, (x) => [(x % 37) ** 2, (x % 37) ** 3, 0, 255]);
  expect(encodePng(frame).length).toBeLessThan(frame.data.length / 50);
});

test('a frame of any size comes back whole, with alpha only if one of its pixels needs it', () => {
  const width = fc.oneof(fc.integer({ min: 1, max: 19 }), fc.constant(9000));
  const clear = fc.option(fc.nat(), { freq: 2 });
  const property = fc.property(
    width,
    fc.integer({ min: 1, max: 8 }),
    fc.nat(9),
    clear,
    (width, height, slope, clear) => {
      const frame = frameOf(width, height, (x, y) => [x * slope, y * 30 + x, 7, 255]);
      if (clear !== null) frame.data[4 * (clear % (width * height)) + 3] = 254;
      const read = PNG.sync.read(encodePng(frame));
      expect([read.data.equals(frame.data), read.alpha]).toEqual([true, clear !== null]);
    },
  );
  fc.assert(property, { seed: 1 });
});
