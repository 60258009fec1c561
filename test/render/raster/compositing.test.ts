import { expect, test } from 'vitest';
import { BLEND_MODES, blended } from '../../../src/compositing/blend-mode.ts';
import {
  assets,
  at,
  box,
  color,
  draw,
  group,
  ink,
  pixel,
  quad,
  rasteriser,
  rect,
  reds,
  worstDifference,
} from './drawing.ts';

const filtered = (filter, items) => ({ kind: 'filter', opacity: 1, filter, items });
const all = quad(rect(0, 0, 64, 64));
const clear = { background: 'transparent' };

// W3C Compositing and Blending Level 1, branch for branch.
const each = (mix) => (b, s) => b.map((_, i) => mix(b[i], s[i]));
const screen = (b, s) => b + s - b * s;
const hard = (b, s) => (s <= 0.5 ? b * 2 * s : screen(b, 2 * s - 1));
const lifted = (b) => (b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b));
const lum = ([r, g, b]) => 0.3 * r + 0.59 * g + 0.11 * b;
const sat = (c) => Math.max(...c) - Math.min(...c);
const setSat = (c, s) => c.map((v) => (sat(c) > 0 ? ((v - Math.min(...c)) * s) / sat(c) : 0));
function setLum(from, l) {
  let c = from.map((v) => v + l - lum(from));
  const [n, x] = [Math.min(...c), Math.max(...c)];
  if (n < -1e-9) c = c.map((v) => l + ((v - l) * l) / (l - n));
  if (x > 1 + 1e-9) c = c.map((v) => l + ((v - l) * (1 - l)) / (x - l));
  return c;
}
const W3C = {
  normal: (_, s) => s,
  multiply: each((b, s) => b * s),
  screen: each(screen),
  overlay: each((b, s) => hard(s, b)),
  darken: each(Math.min),
  lighten: each(Math.max),
  'color-dodge': each((b, s) => (b === 0 ? 0 : s === 1 ? 1 : Math.min(1, b / (1 - s)))),
  'color-burn': each((b, s) => (b === 1 ? 1 : s === 0 ? 0 : 1 - Math.min(1, (1 - b) / s))),
  'hard-light': each(hard),
  'soft-light': each((b, s) => (s <= 0.5 ? b - (1 - 2 * s) * b * (1 - b) : b + (2 * s - 1) * (lifted(b) - b))),
  difference: each((b, s) => Math.abs(b - s)),
  exclusion: each((b, s) => b + s - 2 * b * s),
  hue: (b, s) => setLum(setSat(s, sat(b)), lum(b)),
  saturation: (b, s) => setLum(setSat(b, sat(s)), lum(b)),
  color: (b, s) => setLum(s, lum(b)),
  luminosity: (b, s) => setLum(b, lum(s)),
};
/** Premultiplied, in levels. */
function expected(mode, below, above) {
  const [b, s] = [below, above].map(({ r, g, b }) => [r / 255, g / 255, b / 255]);
  const [ab, as] = [below.a, above.a];
  if (!W3C[mode]) return [...s.map((v, i) => v * as + b[i] * ab), as + ab].map((v) => 255 * Math.min(v, 1));
  const mixed = W3C[mode](b, s);
  const colors = s.map((v, i) => as * ((1 - ab) * v + ab * mixed[i]) + (1 - as) * ab * b[i]);
  return [...colors, as + ab - as * ab].map((v) => 255 * v);
}
const premultiplied = ([r, g, b, a]) => [(r * a) / 255, (g * a) / 255, (b * a) / 255, a];
const COLORS = ['#f08', '#000', '#fff', '#2ac', '#c3731e99', '#ff00ff33', '#0000', '#777'];

test.each(BLEND_MODES)('%s follows the W3C formula, on any backdrop and in a fading group', async (mode) => {
  const rows = COLORS.map((css, i) => box(quad(rect(0, i, 8, 1)), css));
  const columns = COLORS.map((css, i) => box(quad(rect(i, 0, 1, 8)), css));
  const items = [...rows, blended(columns, mode, 0.8)];
  const alone = await draw(items, clear);
  const faded = await draw([group(items, { opacity: 0.5 })], { background: 'blue' });
  for (const [y, below] of COLORS.map(color).entries()) {
    for (const [x, above] of COLORS.map(color).entries()) {
      const exact = expected(mode, below, { ...above, a: above.a * 0.8 });
      expect(worstDifference(premultiplied(pixel(alone, x, y)), exact)).toBeLessThan(1.5);
      const onBlue = [0, 0, 255, 255].map((level, i) => exact[i] / 2 + level * (1 - exact[3] / 510));
      expect(worstDifference(pixel(faded, x, y), onBlue)).toBeLessThan(1.5);
    }
  }
});

test.each([0, 12])('a blend sees its backdrop through a clip of radius %i', async (radius) => {
  const clip = quad(rect(8, 8, 40, 40), at(0, 0), radius);
  const frame = await draw([group([blended([box(all, '#0ff')], 'multiply')], { clip })], { background: '#ff0' });
  const plain = await draw([box(clip, '#0f0')], { background: '#ff0' });
  expect(worstDifference(frame.data, plain.data)).toBeLessThanOrEqual(1);
});

test.each([
  ['alpha', false, [153, 0]],
  ['alpha', true, [102, 255]],
  ['luminance', false, [109, 0]],
  ['luminance', true, [146, 255]],
])('a mask by %s, inverted: %s', async (mode, inverted, levels) => {
  const items = [box(quad(rect(0, 0, 32, 64)), '#00ff0099')];
  const frame = await draw([filtered({ kind: 'mask', items, mode, inverted }, [box(all)])]);
  expect(reds(frame).slice(31, 33)).toEqual(levels);
});

const shadow = (more, items) =>
  filtered({ kind: 'shadow', offset: { x: 0, y: 0 }, radius: 0, spread: 0, color: color('red'), ...more }, items);
const square = (x, y, fill) => box(quad(rect(x, y, 20, 20)), fill);

test.each([0, 1.5, 9])('a shadow of %f is the blurred shape, even of what is out of view', async (radius) => {
  const frame = await draw([shadow({ radius, offset: { x: 64, y: -32 } }, [square(-44, 52, 'blue')])]);
  const copy = await draw([filtered({ kind: 'blur', kernel: 'gaussian', radius }, [square(20, 20, 'red')])]);
  expect(worstDifference(frame.data, copy.data)).toBeLessThanOrEqual(1);
});

test.each([-4.5, 0, 0.25, 3, 13.5])('a spread of %f moves the edge that far', async (spread) => {
  const frame = await draw([shadow({ spread, offset: { x: 80.25, y: 0 } }, [square(-60, 20, 'blue')])]);
  const row = reds(frame).slice(64 * 30, 64 * 31);
  expect(row.reduce((sum, level) => sum + level) / 255).toBeCloseTo(20 + 2 * spread, 1);
  expect(ink(frame).x).toBeCloseTo(30.25, 1);
});

test('a scissor does not show in a shadow', async () => {
  const items = [shadow({ radius: 9, spread: 5, offset: { x: 3.5, y: 9 } }, [square(7, 5, '#00f8')])];
  const inside = (_, i) => i % 64 >= 21 && i % 64 < 30 && i >= 64 * 19 && i < 64 * 42;
  const cut = await draw([group(items, { clip: quad(rect(21, 19, 9, 23)) })]);
  expect(reds(cut).filter(inside)).toEqual(reds(await draw(items)).filter(inside));
});

test('256 samples leave still pixels as they are, and a moving white thing white', async () => {
  const list = (x) => ({
    width: 64,
    height: 64,
    background: color('transparent'),
    items: [square(0.3, 30, '#f8412355'), square(x, 0, 'white')],
  });
  const lists = Array.from({ length: 256 }, (_, i) => list(i < 64 ? 0 : 10));
  const [sharp, blurred] = [
    await rasteriser.draw(lists[0], assets, lists[0]),
    await rasteriser.draw(lists, assets, lists[0]),
  ];
  expect(blurred.data.subarray(4 * 64 * 25)).toEqual(sharp.data.subarray(4 * 64 * 25));
  expect([5, 15, 25].map((x) => pixel(blurred, x, 5))).toEqual([64, 255, 191].map((alpha) => [255, 255, 255, alpha]));
});
