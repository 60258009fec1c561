import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Frame } from '../../../render/frame.ts';
import { encodeYuv420 } from '../../../render/output/yuv420.ts';

/** The conversion, a sample at a time. Videos keep their bytes for as long as the quick one agrees with this. */
function plainYuv420({ width, height, data }: Frame) {
  const pixel = (x: number, y: number) => {
    const at = (Math.min(y, height - 1) * width + Math.min(x, width - 1)) * 4;
    return [0, 1, 2].map((channel) => Math.floor(data[at + channel] * (data[at + 3] / 255) + 0.5));
  };
  const weigh = ([r, g, b]: number[], weights: number[]) => r * weights[0] + g * weights[1] + b * weights[2];
  const planes: number[][] = [[], [], []];
  for (let y = 0; y < height + (height % 2); y++) {
    for (let x = 0; x < width + (width % 2); x++) {
      planes[0].push(Math.floor(weigh(pixel(x, y), [11966, 40254, 4064]) / 2 ** 16 + 16.5));
      if (x % 2 || y % 2) continue;
      const block = [pixel(x, y), pixel(x + 1, y), pixel(x, y + 1), pixel(x + 1, y + 1)];
      const chroma = (weights: number[]) =>
        Math.floor(block.reduce((sum, rgb) => sum + weigh(rgb, weights), 0) / 2 ** 18 + 128.5);
      planes[1].push(chroma([-6596, -22188, 28784]));
      planes[2].push(chroma([28784, -26145, -2639]));
    }
  }
  return Buffer.from(planes.flat());
}

test('4:2:0 has the bytes of the plain conversion, at any size and wherever the pixels start in memory', () => {
  const side = fc.integer({ min: 1, max: 15 });
  const noise = fc.uint8Array({ minLength: 904, maxLength: 904 });
  const property = fc.property(side, side, fc.nat(4), noise, fc.boolean(), (width, height, offset, bytes, opaque) => {
    const data = Buffer.from(bytes.slice().buffer, offset, width * height * 4);
    for (let at = 3; at < data.length; at += 4) if (opaque || data[at] % 2) data[at] = 255;
    expect(encodeYuv420({ width, height, data })).toEqual(plainYuv420({ width, height, data }));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
