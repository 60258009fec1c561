import { expect, test } from 'vitest';
import { at, box, draw, group, image, pixel, png, quad, rect, reds, swung, text } from './drawing.ts';

const card = quad(rect(-20, -14, 40, 28), at(32, 32, 5), 8);
/** White, with transparent black round it. */
const disc = png('disc.png', 128, 128, (x, y) => Array(4).fill(Math.hypot(x - 64, y - 64) < 50 ? 255 : 0));
const half = (item) => ({ ...item, opacity: 0.5 });

test.each([
  ['a box', half(box(card))],
  ['a fading group', half(group([box(card)]))],
  ['a clip', group([half(box(quad(rect(0, 0, 64, 64))))], { clip: card })],
  ['text', half(text('Hg', at(8, 2, 5), 'white', 40))],
  ['a shrunk image', half(image(disc, card))],
  ['an image in perspective', half(image(disc, quad(card.rect, swung(32, 32, 50))))],
])('half-opaque white has no dark halo on a transparent background: %s', async (_, item) => {
  const frame = await draw([item], { background: 'transparent' });
  const shown = reds(frame)
    .map((_, i) => pixel(frame, i % 64, i >> 6))
    .filter(([, , , alpha]) => alpha > 0);
  expect(new Set(shown.flatMap((rgba) => rgba.slice(0, 3)))).toEqual(new Set([255]));
  expect(Math.max(...shown.map(([, , , alpha]) => alpha))).toBe(128);
  expect(pixel(frame, 0, 0)).toEqual([0, 0, 0, 0]);
});
