import { describe, expect, test } from 'vitest';
import { NEAR_PLANE } from '../../../src/values/homography.ts';
import { at, box, color, draw, group, ink, pixel, quad, rect, reds, swung, worstDifference } from './drawing.ts';

/** Each pixel's coverage of a 64x64 frame, from 16x16 samples that are each traced back to the quad's plane. */
function sampled({ matrix: m, rect: r, radius }) {
  const holds = (x, y) => {
    const [a, b, c] = [m[0] - x * m[6], m[1] - x * m[7], x * m[8] - m[2]];
    const [d, e, f] = [m[3] - y * m[6], m[4] - y * m[7], y * m[8] - m[5]];
    const [u, v] = [(c * e - b * f) / (a * e - b * d), (a * f - c * d) / (a * e - b * d)];
    const dx = Math.max(Math.abs(u - r.x - r.width / 2) - r.width / 2 + radius, 0);
    const dy = Math.max(Math.abs(v - r.y - r.height / 2) - r.height / 2 + radius, 0);
    return m[6] * u + m[7] * v + m[8] >= NEAR_PLANE && dx * dx + dy * dy <= radius * radius;
  };
  return Array.from({ length: 64 * 64 }, (_, i) => {
    let hits = 0;
    for (let s = 0; s < 256; s++) hits += holds((i % 64) + ((s % 16) + 0.5) / 16, (i >> 6) + ((s >> 4) + 0.5) / 16);
    return (hits * 255) / 256;
  });
}

const card = rect(-20, -14, 40, 28);
const everywhere = box(quad(rect(0, 0, 64, 64)));

describe.each([
  ['turned 5 degrees', quad(card, at(32, 32, 5))],
  ['turned and rounded', quad(card, at(32, 32, 40), 10)],
  ['mirrored and squashed', quad(card, at(32, 32, 20, -1.2, 0.5), 14)],
  ['rounded, in perspective', quad(card, swung(32, 32, 50, 50), 9)],
  ['seen from behind', quad(card, swung(32, 32, 140, 50), 9)],
  ['passing the camera', quad(rect(-500, -6, 540, 12), swung(32, 32, 60, 50))],
  ['a million pixels wide', quad(rect(-1e6, 0, 2e6, 1e6), at(32, 32, 5))],
])('a shape %s', (_, shape) => {
  // An eighth of a pixel's area; a jagged edge is off by half.
  test('covers each pixel by its share', async () => {
    expect(worstDifference(reds(await draw([box(shape)])), sampled(shape))).toBeLessThan(32);
  });

  test('clips as smoothly as it fills', async () => {
    const clipped = await draw([group([everywhere], { clip: shape })]);
    expect(worstDifference(reds(clipped), reds(await draw([box(shape)])))).toBeLessThanOrEqual(1);
  });
});

test('edges between pixels are crisp, at any output scale', async () => {
  const frame = await draw([box(quad(rect(3, 5, 10, 20)))], { scale: 3 });
  expect(new Set(reds(frame))).toEqual(new Set([0, 255]));
  expect(ink(frame)).toEqual({ area: 1800, x: 24, y: 45 });
});

test('upright edges cover exactly their fraction', async () => {
  const frame = await draw([box(quad(rect(2.25, 2.6, 10, 10)))]);
  expect([pixel(frame, 2, 5)[0], pixel(frame, 12, 5)[0], pixel(frame, 5, 2)[0]]).toEqual([191, 64, 102]);
});

test.each([0, 7, 45])('a sliver turned %d degrees keeps its weight wherever it lies', async (degrees) => {
  for (const y of [32, 32.3, 32.5, 32.95]) {
    const { area } = ink(await draw([box(quad(rect(-25, 0, 50, 0.2), at(32, y, degrees)))]));
    expect(Math.abs(area - 10)).toBeLessThan(0.3);
  }
});

test('what has no area, or is out of view, draws nothing', async () => {
  const frame = await draw([
    box(quad(card, at(32, 32, 0, 0))),
    box(quad(card, at(32, 32, 30, 1, 0))),
    box(quad(rect(5, 5, 0, 10))),
    box(quad(card, swung(32, 32, 90))),
    box(quad(card, at(1e9, 32))),
    box(quad(card, [1, 0, -32, 0, 1, -32, 0, 0, -1])),
    group([everywhere], { clip: quad(rect(5, 5, 0, 0)) }),
  ]);
  expect(ink(frame).area).toBe(0);
});

test("a border lies inside the edge and takes the fill's place", async () => {
  const border = { borderWidth: 3, borderColor: color('#0000ff80') };
  const frame = await draw([box(quad(rect(10, 10, 30, 30)), 'red', border)]);
  expect([9, 10, 12, 13].map((x) => pixel(frame, x, 20))).toEqual([
    [0, 0, 0, 255],
    [0, 0, 128, 255],
    [0, 0, 128, 255],
    [255, 0, 0, 255],
  ]);
});

test('a round border in perspective is the outer shape less the inner', async () => {
  const outer = quad(card, swung(32, 32, 50, 50), 12);
  const inner = sampled(quad(rect(-16, -10, 32, 20), outer.matrix, 8));
  const ring = await draw([box(outer, 'transparent', { borderWidth: 4, borderColor: color('white') })]);
  const expected = sampled(outer).map((level, i) => level - inner[i]);
  expect(worstDifference(reds(ring), expected)).toBeLessThan(32);
});

test('a group fades as one picture', async () => {
  const items = [box(quad(rect(0, 0, 20, 20)), 'red'), box(quad(rect(10, 10, 20, 20)), 'blue')];
  expect(pixel(await draw([group(items, { opacity: 0.4 })]), 15, 15)).toEqual([0, 0, 102, 255]);
});

test('nested clips leave what they share, and do not outlast their group', async () => {
  const inner = group([everywhere], { clip: quad(rect(0, 0, 30, 30), at(20.5, 20)) });
  const frame = await draw([group([inner], { clip: quad(rect(10, 10, 20, 20)) }), box(quad(rect(50, 50, 5, 5)))]);
  expect(ink(frame).area).toBeCloseTo(9.5 * 10 + 25, 1);
});
