import { expect, test } from 'vitest';
import { at, draw, image, pixel, png, quad, rect, reds, swung, worstDifference } from './drawing.ts';

const grey = (level) => [level, level, level, 255];
const speckle = (x, y) => [(x * 97 + y * 31) % 256, (x * y) % 256, (x ^ y) * 4, 255];
const halves = png('halves.png', 2, 1, (x) => grey(x * 255));

test('an image at its own size is exact, and so is a crop of it', async () => {
  const source = png('speckle.png', 40, 30, speckle);
  const whole = await draw([image(source, quad(rect(3, 7, 40, 30)))]);
  const part = await draw([image(source, quad(rect(0, 0, 20, 15)), rect(0.25, 0.5, 0.5, 0.5))]);
  for (let i = 0; i < 300; i++) {
    const [x, y] = [i % 20, Math.floor(i / 20)];
    expect(pixel(whole, 3 + 2 * x, 7 + 2 * y)).toEqual(speckle(2 * x, 2 * y));
    expect(pixel(part, x, y)).toEqual(speckle(10 + x, 15 + y));
  }
});

test('a magnified image is bilinear, and solid up to its edge', async () => {
  const frame = await draw([image(halves, quad(rect(0, 0, 8, 8)))], { background: 'red' });
  const greens = [0, 1, 2, 3, 4, 5, 6, 7].map((x) => pixel(frame, x, 0)[1]);
  expect(worstDifference(greens, [0, 0, 32, 96, 159, 223, 255, 255])).toBeLessThanOrEqual(1);
  expect(pixel(frame, 0, 7)).toEqual(grey(0));
});

test('what is cropped away does not bleed in', async () => {
  const frame = await draw([image(halves, quad(rect(0, 0, 64, 64)), rect(0, 0, 0.5, 1))]);
  expect(new Set(reds(frame))).toEqual(new Set([0]));
});

test('the colour of transparent texels does not show', async () => {
  const source = png('cutout.png', 2, 1, (x) => (x ? [0, 0, 0, 0] : grey(255)));
  const frame = await draw([image(source, quad(rect(0, 0, 64, 64)))], { background: 'white' });
  expect(Math.min(...reds(frame))).toBe(255);
});

test.each([
  ['to a third', (shift) => at(32 + shift, 32, 0, 0.33)],
  ['to a seventh, turned', (shift) => at(32 + shift, 32, 10, 0.14)],
  ['along one axis', (shift) => at(32 + shift, 32, 0, 0.17, 1)],
  ['by perspective', (shift) => swung(32 + shift, 32, 75, 2000)],
])('fine stripes that are shrunk %s stay an even grey as they move', async (_, matrix) => {
  const source = png('stripes.png', 512, 512, (x) => grey((x % 2) * 255));
  for (const shift of [0, 0.2, 0.45, 0.7]) {
    const frame = await draw([image(source, quad(rect(-256, -256, 512, 512), matrix(shift)))]);
    const row = reds(frame).slice(32 * 64 + 12, 32 * 64 + 52);
    expect(worstDifference(row, Array(40).fill(127.5))).toBeLessThan(4);
  }
});

test('a card turned 75 degrees keeps the detail that runs along it', async () => {
  const source = png('rules.png', 128, 64, (_, y) => grey(y & 2 ? 255 : 0));
  const frame = await draw([image(source, quad(rect(-64, -32, 128, 64), swung(32, 32, 75, 2000)))]);
  expect(pixel(frame, 32, 34)[0] - pixel(frame, 32, 32)[0]).toBeGreaterThan(240);
});

test('an image longer than a texture can be is still shown', async () => {
  const source = png('long.png', 20_000, 2, (x) => grey(x < 10_000 ? 50 : 200));
  const frame = await draw([image(source, quad(rect(0, 0, 64, 64)))]);
  expect(worstDifference([pixel(frame, 8, 32)[0], pixel(frame, 56, 32)[0]], [50, 200])).toBeLessThanOrEqual(1);
});
