import { PNG } from 'pngjs';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { encodePng } from '../../../render/output/png.ts';
import { encodeStill } from '../../../render/output/stills.ts';

const frameOf = (width: number, height: number, byteAt: (at: number) => number) => ({
  width,
  height,
  // A frame may start anywhere in its memory.
  data: Buffer.from(Array.from({ length: 4 * width * height + 1 }, (_, at) => byteAt(at - 1))).subarray(1),
});
const noise = (at: number) => Math.imul(at * at + 1, 2654435761) >>> 24;

it.each([
  ['noise', noise, 6],
  ['opaque noise', (at: number) => (at % 4 === 3 ? 255 : noise(at)), 2],
  ['a flat colour', (at: number) => [200, 10, 128, 77][at % 4], 6],
  ['an opaque flat colour', (at: number) => [200, 10, 128, 255][at % 4], 2],
])('keeps every byte of %s in a PNG', (_, byteAt, colorType) => {
  for (const frame of [frameOf(1, 1, byteAt), frameOf(1, 5, byteAt), frameOf(101, 75, byteAt)]) {
    const png = PNG.sync.read(encodePng(frame));
    expect(png).toMatchObject({ width: frame.width, height: frame.height, colorType });
    expect(png.data.equals(frame.data)).toBe(true);
  }
});

it.each([
  [255, 200],
  [128, 100],
])('lays a JPEG of alpha %i over black', async (alpha, level) => {
  const frame = frameOf(8, 8, (at) => (at % 4 === 3 ? alpha : 200));
  const pixels = await sharp(await encodeStill(frame, 'jpeg'))
    .raw()
    .toBuffer();
  expect([...new Set(pixels)]).toEqual([level]);
});
