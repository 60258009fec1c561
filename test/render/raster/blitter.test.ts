import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { Blitter } from '../../../render/raster/blitter.ts';
import { assets, at, box, color, draw, group, image, png, quad, rasteriser, rect, worstDifference } from './drawing.ts';

const [WIDTH, HEIGHT] = [211, 97];
const texel = (x, y) => [(x * 97 + y * 31) % 256, (x * y * 7) % 256, (x * x + y * 57) % 256, 255];
const noise = png('noise.png', WIDTH, HEIGHT, texel);
/** Two tiles across, and two and a bit down. */
const STAGE = { width: 700, height: 101 };

const blit = vi.spyOn(Blitter.prototype, 'blit');
afterEach(() => blit.mockClear());

/** A picture that reaches beyond the stage on all sides. Round numbers put many pixels exactly between two levels. */
const placed = fc.record({
  x: fc.oneof(fc.constantFrom(0, -0.5, -3), fc.double({ min: -20, max: 0, noNaN: true })),
  y: fc.oneof(fc.constantFrom(0, -0.5, -3), fc.double({ min: -20, max: 0, noNaN: true })),
  scaleX: fc.oneof(fc.constant(4), fc.double({ min: 3.5, max: 9, noNaN: true })),
  scaleY: fc.oneof(fc.constant(2), fc.double({ min: 1.3, max: 4, noNaN: true })),
});
const photo = ({ x, y, scaleX, scaleY }) => image(noise, quad(rect(0, 0, WIDTH, HEIGHT), at(x, y, 0, scaleX, scaleY)));

/** Bilinear filtering in floats with fused multiply-adds, a sample at a time. */
function plainlyScaled({ textureU, textureV, crop }) {
  const f = Math.fround;
  const tap = (pixel, step, start, least, most, size) => {
    const place = Math.max(f(f(Math.min(Math.max(f(f((pixel + 0.5) * step) + start), least), most) * size) - 0.5), 0);
    return [Math.floor(place), Math.min(Math.floor(place) + 1, size - 1), place % 1];
  };
  const mix = (from, to, weight) => f(from + f(to - from) * weight);
  const toEven = (level) => (level % 1 === 0.5 ? 2 * Math.round(level / 2) : Math.round(level));
  const data = Buffer.alloc(4 * STAGE.width * STAGE.height);
  for (let i = 0; i < data.length; i += 4) {
    const [left, right, across] = tap((i / 4) % STAGE.width, textureU[0], textureU[2], crop[0], crop[2], WIDTH);
    const [top, bottom, down] = tap(
      Math.floor(i / 4 / STAGE.width),
      textureV[1],
      textureV[2],
      crop[1],
      crop[3],
      HEIGHT,
    );
    const corners = [texel(left, top), texel(right, top), texel(left, bottom), texel(right, bottom)];
    for (let channel = 0; channel < 4; channel++) {
      const [a, b, c, d] = corners.map((corner) => f(corner[channel] * f(1 / 255)));
      data[i + channel] = toEven(f(mix(mix(a, b, across), mix(c, d, across), down) * 255));
    }
  }
  return data;
}

test('its estimates never show: each byte is that of the plain filter', async () => {
  const property = fc.asyncProperty(placed, async (place) => {
    await draw([]);
    const { data } = await draw([photo(place)], STAGE);
    expect(data.equals(plainlyScaled(blit.mock.lastCall[1]))).toBe(true);
  });
  await fc.assert(property, { seed: 3, numRuns: 12, endOnFailure: true });
  expect(blit).toHaveBeenCalledTimes(12);
});

// With FMA, Mesa 22.3 gives the very same bytes. Other CPUs and versions may round a tie the other way.
test('it is within a level of the shader, which draws the same picture on a smaller stage', async () => {
  const cropped = { ...photo({ x: -2.2, y: -1.7, scaleX: 3.6, scaleY: 1.2 }), crop: rect(0.1, 0.2, 0.7, 0.6) };
  const large = await draw([cropped], STAGE);
  const small = await draw([cropped], { ...STAGE, height: 90 });
  expect(blit).toHaveBeenCalledTimes(1);
  expect(worstDifference(small.data, large.data)).toBeLessThanOrEqual(1);
});

test('a partial repaint over it, also in a layer, equals a full one', async () => {
  const backdrop = photo({ x: -1.3, y: -0.4, scaleX: 3.7, scaleY: 1.5 });
  const frameAt = (x) => [box(quad(rect(0, 0, 700, 50)), 'red'), backdrop, box(quad(rect(x, 40, 30, 30)), '#fff8')];
  for (const wrap of [(items) => items, (items) => [group(items, { opacity: 0.8 })]]) {
    const into = Buffer.alloc(4 * STAGE.width * STAGE.height);
    const show = (x) =>
      rasteriser.draw({ ...STAGE, background: color('black'), items: wrap(frameAt(x)) }, assets, STAGE, into);
    await show(610.5);
    expect((await show(625.5)).changed).toHaveLength(1);
    expect(blit.mock.lastCall[3].left).toBeGreaterThan(600);
    await draw([]);
    expect(into.equals((await draw(wrap(frameAt(625.5)), STAGE)).data)).toBe(true);
  }
});
