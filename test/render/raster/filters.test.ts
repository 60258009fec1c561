import { expect, test } from 'vitest';
import { at, box, draw, group, ink, pixel, quad, rect, reds, worstDifference } from './drawing.ts';

const filtered = (filter, items) => ({ kind: 'filter', opacity: 1, filter, items });
const blur = (radius, items, kernel = 'gaussian') => filtered({ kind: 'blur', kernel, radius }, items);
const shape = quad(rect(0, 0, 30, 20), at(20, 20));
const shader = (glsl, uniforms = {}) =>
  filtered({ kind: 'shader', label: 'Actor "a"', glsl, uniforms, box: shape, padding: 0 }, [box(shape, '#f80')]);

/** The share of a standard bell that lies below `z`. */
function below(z) {
  let sum = 0;
  for (let t = -6 + 0.0005; t < z; t += 0.001) sum += Math.exp((-t * t) / 2);
  return sum / 1000 / Math.sqrt(2 * Math.PI);
}

test.each([
  [2, 1],
  [3.99, 1],
  [4, 1],
  [5, 2],
  [40, 1],
])('an edge that runs off the stage is blurred by a Gaussian of %f, at scale %i', async (radius, scale) => {
  const frame = await draw([blur(radius, [box(quad(rect(-500, -500, 532, 1000)))])], { scale, height: 8 });
  const row = reds(frame).slice(0, frame.width);
  const exact = row.map((_, x) => 255 * below((32 - (x + 0.5) / scale) / radius));
  expect(worstDifference(row, exact)).toBeLessThan(2.5);
});

test('so is one blurred by a Gaussian of 100', async () => {
  const size = { width: 640, height: 2 };
  const row = reds(await draw([blur(100, [box(quad(rect(-500, -500, 821, 1000)))])], size)).slice(0, 640);
  expect(
    worstDifference(
      row,
      row.map((_, x) => 255 * below((320.5 - x) / 100)),
    ),
  ).toBeLessThan(2.5);
});

test('a box blur of 1 averages three pixels', async () => {
  expect(reds(await draw([blur(1, [box(quad(rect(0, 0, 4, 9)))], 'box')])).slice(64 + 2, 64 + 6)).toEqual([
    255, 170, 85, 0,
  ]);
});

test.each([1.5, 9])('a scissor does not show in a blur of %f', async (radius) => {
  const items = [blur(radius, [box(quad(rect(0, 0, 60, 9), at(3, 3, 40)))])];
  const inside = (_, i) => i % 64 >= 21 && i % 64 < 30 && i >= 64 * 19 && i < 64 * 32;
  const cut = await draw([group(items, { clip: quad(rect(21, 19, 9, 13)) })]);
  expect(ink(cut).area).toBeGreaterThan(10);
  expect(reds(cut).filter(inside)).toEqual(reds(await draw(items)).filter(inside));
});

test('a shader that only reads its source changes nothing', async () => {
  const frame = await draw([shader('vec4 effect(vec2 uv) { return source(uv); }')]);
  expect(frame.data).toEqual((await draw([box(shape, '#f80')])).data);
});

test('a shader may declare its uniforms or not', async () => {
  const glsl = 'uniform float a; // é\nvec4 effect(vec2 uv) { return vec4(a, b, 1.0); }';
  expect(pixel(await draw([shader(glsl, { a: [1], b: [0, 0.2], unused: [1] })]), 30, 30)).toEqual([255, 0, 51, 255]);
});

test('a shader may have more uniforms than the vertex shader can hand on, under any names', async () => {
  const names = ['position', 'first', 'unit', ...Array.from({ length: 17 }, (_, i) => `u${i}`)];
  const glsl = `vec4 effect(vec2 uv) { return vec4((${names.join(' + ')}) / 255.0, 0.0, 0.0, 1.0); }`;
  const uniforms = Object.fromEntries(names.map((name, i) => [name, [i + 1]]));
  expect(pixel(await draw([shader(glsl, uniforms)]), 30, 30)).toEqual([210, 0, 0, 255]);
});

test('a compile error names the actor and the line, and the next frame is drawn', async () => {
  await expect(draw([shader('vec4 effect(vec2 uv) {\n  return sorce(uv);\n}')])).rejects.toThrow(
    /Actor "a": line 2 .*sorce/,
  );
  await expect(draw([shader('float x;')])).rejects.toThrow('define vec4 effect(vec2 uv)');
  expect(ink(await draw([box(shape)])).area).toBe(600);
});
