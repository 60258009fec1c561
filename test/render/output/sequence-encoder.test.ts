import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeFrame } from '../../../render/output/encodings.ts';
import { sequenceEncoder } from '../../../render/output/sequence-encoder.ts';

const side = fc.integer({ min: 1, max: 9 });
const byte = fc.nat(255);
const color = fc.tuple(byte, byte, byte, fc.oneof({ arbitrary: fc.constant(255), weight: 3 }, byte));
const stroke = fc.record({ left: fc.nat(8), top: fc.nat(8), across: side, down: side, color });
const step = fc.record({ strokes: fc.array(stroke, { maxLength: 3 }), saysWhere: fc.nat(4).map(Boolean) });

test.each(['yuv420p', 'yuva420p', 'png'] as const)('a sequence in %s is its frames, each encoded alone', (encoding) => {
  const steps = fc.array(step, { minLength: 1, maxLength: 8 });
  const property = fc.asyncProperty(side, side, steps, async (width, height, steps) => {
    const data = Buffer.alloc(width * height * 4, 200);
    const encoder = sequenceEncoder(encoding);
    const results = [];
    for (const { strokes, saysWhere } of steps) {
      const changed = strokes.map(({ left, top, across, down, color }) => {
        const [right, bottom] = [Math.min(width, left + across), Math.min(height, top + down)];
        for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) data.set(color, (y * width + x) * 4);
        return { left, top, right, bottom };
      });
      const bytes = encoder.encode({ width, height, data, changed: saysWhere ? changed : undefined });
      results.push({ bytes, alone: encodeFrame(encoding, { width, height, data }) });
      for (const { bytes, alone } of results.slice(-encoder.lead - 2)) expect(await bytes).toEqual(alone);
    }
  });
  return fc.assert(property, { seed: 1 });
});

test('a PNG that takes many blocks to compress has the same bytes from a sequence', async () => {
  const noise = Buffer.from(fc.sample(fc.uint8Array({ minLength: 4096, maxLength: 4096 }), { seed: 1, numRuns: 1 })[0]);
  for (const run of [1, 64]) {
    const data = Buffer.alloc(640 * 360 * 4).map((_, at) => noise[Math.floor(at / run) % 4093]) as Buffer;
    const frame = { width: 640, height: 360, data };
    expect(encodeFrame('png', frame).equals(await sequenceEncoder('png').encode(frame))).toBe(true);
  }
});
