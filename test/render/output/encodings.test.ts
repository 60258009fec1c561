import fc from 'fast-check';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { encodeFrame } from '../../../render/output/encodings.ts';
import { paint } from './frames.ts';

const byte = fc.nat(255);
const side = fc.integer({ min: 1, max: 9 });
const color = fc.tuple(byte, byte, byte, fc.oneof({ arbitrary: fc.constant(255), weight: 3 }, byte));
// Few colours, so that neighbours are often equal.
const frames = fc
  .tuple(side, side, fc.array(color, { minLength: 1, maxLength: 3 }), fc.array(byte, { minLength: 81, maxLength: 81 }))
  .map(([width, height, palette, picks]) => paint(width, height, (x, y) => palette[picks[y * 9 + x] % palette.length]));

test('PNG is lossless, and has an alpha channel only when it needs one', () => {
  const property = fc.property(frames, (frame) => {
    const png = PNG.sync.read(encodeFrame('png', frame));
    expect(png).toMatchObject(frame);
    expect(png.alpha).toBe(frame.data.some((value, at) => at % 4 === 3 && value < 255));
  });
  fc.assert(property, { seed: 1 });
});

test('YUV is the BT.709 formula, rounded', () => {
  const property = fc.property(frames, (frame) => {
    const [width, height] = [frame.width, frame.height].map((length) => Math.ceil(length / 2) * 2);
    const exact = new Array(width * height * 1.5).fill(128);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const at = (Math.min(y, frame.height - 1) * frame.width + Math.min(x, frame.width - 1)) * 4;
        const [r, g, b] = [0, 1, 2].map((c) => Math.round((frame.data[at + c] * frame.data[at + 3]) / 255) / 255);
        const luma = 0.2126 * r + 0.7152 * g + 0.0722 * b;
        const block = (y >> 1) * (width / 2) + (x >> 1);
        exact[y * width + x] = 16 + 219 * luma;
        exact[width * height + block] += (224 * (b - luma)) / 1.8556 / 4;
        exact[width * height * 1.25 + block] += (224 * (r - luma)) / 1.5748 / 4;
      }
    }
    const planes = encodeFrame('yuv420p', frame);
    expect(planes.length).toBe(exact.length);
    expect(Math.max(...exact.map((value, at) => Math.abs(value - planes[at])))).toBeLessThan(0.51);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
