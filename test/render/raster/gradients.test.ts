import { expect, test } from 'vitest';
import { fillType } from '../../../src/shapes/fill-type.ts';
import { inkOf } from '../../../src/shapes/ink.ts';
import { assets, at, box, color, quad, rasteriser, rect, swung } from './drawing.ts';

const graded = (css, area, matrix) =>
  box(quad(area, matrix), 'white', { gradient: inkOf(fillType.read(css), area).gradient });

async function draw(items, width, height, background = 'black') {
  const list = { width, height, background: color(background), items };
  const { data } = await rasteriser.draw(list, assets, { width, height });
  return (x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];
}

const near = (levels) => levels.map((level) => expect.toSatisfy((found) => Math.abs(found - level) <= 1));

test.each([
  ['linear-gradient(90deg, #101010, #141414)', (x) => 16 + (4 * x) / 256],
  ['linear-gradient(90deg, transparent, #ffffff04)', (x) => (4 * x) / 256],
  ['radial-gradient(256px at 0 0, #101010, #141414)', (x, y) => 16 + 4 * Math.min(Math.hypot(x, y) / 256, 1)],
])('%s has no bands: each 8x8 block averages to the exact level', async (css, exact) => {
  const pixel = await draw([graded(css, rect(0, 0, 256, 32))], 256, 32);
  const errors = new Array(128).fill(0);
  for (let y = 0; y < 32; y++) {
    for (let x = 0; x < 256; x++) {
      const error = pixel(x, y)[0] - exact(x + 0.5, y + 0.5);
      expect(Math.abs(error)).toBeLessThan(1);
      errors[(y >> 3) * 32 + (x >> 3)] += error / 64;
    }
  }
  // Rounding alone would leave 0.44.
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.1);
});

test('whole levels get no noise, and a hard stop is antialiased', async () => {
  const pixel = await draw([graded('linear-gradient(90deg, #200 50%, #a00 50%)', rect(0, 0, 9, 32))], 9, 32);
  for (let y = 0; y < 32; y++) expect([3, 4, 5].map((x) => pixel(x, y)[0])).toEqual([34, 102, 170]);
});

test('a fade to transparent keeps its colour', async () => {
  const pixel = await draw([graded('linear-gradient(90deg, red, transparent)', rect(0, 0, 9, 1))], 9, 1, 'white');
  expect(pixel(4, 0)).toEqual(near([255, 127.5, 127.5, 255]));
});

test('neighbours in a batch keep their own stops', async () => {
  const items = ['red, red', 'blue, blue'].map((stops, x) => graded(`linear-gradient(${stops})`, rect(x, 0, 1, 1)));
  const pixel = await draw(items, 2, 1);
  expect([...pixel(0, 0), ...pixel(1, 0)]).toEqual([255, 0, 0, 255, 0, 0, 255, 255]);
});

test('a layer does not move the dither', async () => {
  const item = graded('linear-gradient(#111, #222)', rect(0, 0, 16, 16), at(5, 3));
  const clipped = { kind: 'group', opacity: 1, clip: quad(rect(-20, -20, 90, 90), at(0, 0), 1), items: [item] };
  const [direct, layered] = [await draw([item], 24, 24), await draw([clipped], 24, 24)];
  for (let i = 0; i < 24 * 24; i++)
    expect(layered(i % 24, Math.floor(i / 24))).toEqual(direct(i % 24, Math.floor(i / 24)));
});

test('under perspective it stays in the plane', async () => {
  const item = graded('linear-gradient(90deg, black, red)', rect(-30, -9, 60, 18), swung(32.5, 8, 60, 50));
  expect((await draw([item], 64, 16))(32, 8)).toEqual(near([127.5, 0, 0, 255]));
});
