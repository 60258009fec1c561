import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Assets } from '../../../render/assets/assets.ts';
import { Rasteriser } from '../../../render/raster/rasteriser.ts';
import { assets, at, box, color, folder, group, image, png, quad, rasteriser, rect } from './drawing.ts';
import { film, SIZE } from './films.ts';

const listOf = (items, background = 'navy') => ({ ...SIZE, background: color(background), items });
const square = (x, y) => box(quad(rect(x, y, 10, 10)));
const buffer = () => Buffer.alloc(4 * SIZE.width * SIZE.height);

/** Draws in full: a frame of another size leaves nothing to build on. */
async function whole(on, lists) {
  await on.draw(listOf([]), assets, { width: 1, height: 1 });
  if (!Array.isArray(lists)) return (await on.draw(lists, assets, SIZE)).data;
  const [a, b] = [await whole(on, lists[0]), await whole(on, lists[1])];
  return Buffer.from(a.map((level, i) => Math.round((level + b[i]) / 2)));
}

test('partial repaints and warm caches give the bytes of a full, cold repaint', { timeout: 120_000 }, async () => {
  const into = buffer();
  let partial = 0;
  const sameBytes = fc.asyncProperty(film, fc.constantFrom('navy', '#0000', '#f804'), async (frames, background) => {
    const lists = frames.map((items) => listOf(items, background));
    const shots = lists.map((list, i) => (i % 7 === 6 && background === 'navy' ? [lists[i - 1], list] : list));
    const drawn = [];
    for (const shot of shots) {
      const patched = Buffer.from(into);
      const { data, changed } = await rasteriser.draw(shot, assets, SIZE, into);
      drawn.push(Buffer.from(data));
      if (!changed) continue;
      if (changed.length > 0) partial++;
      for (const { left, top, right, bottom } of changed) {
        for (let row = top * SIZE.width; row < bottom * SIZE.width; row += SIZE.width) {
          data.copy(patched, 4 * (row + left), 4 * (row + left), 4 * (row + right));
        }
      }
      expect(patched.equals(data)).toBe(true);
    }
    // Backwards in a new context, so that the last frame is cold and no other has the history that it had.
    const cold = await Rasteriser.create();
    try {
      for (const [i, shot] of [...shots.entries()].reverse()) {
        expect((await whole(cold, shot)).equals(drawn[i]), `frame ${i}`).toBe(true);
      }
    } finally {
      cold.dispose();
    }
  });
  await fc.assert(sameBytes, { seed: 7, numRuns: 12, endOnFailure: true });
  expect(partial).toBeGreaterThan(80);
});

test('a frame names the blocks that changed, and none if it is the same', async () => {
  const into = buffer();
  const changes = async (...items) => (await rasteriser.draw(listOf(items), assets, SIZE, into)).changed;
  expect(await changes(square(0, 0), square(40, 40), square(80, 60))).toBeUndefined();
  expect(await changes(square(0, 0), square(40, 40), square(80, 60))).toEqual([]);
  expect(await changes(square(2, 0), square(40, 40), square(80, 63))).toEqual([
    { left: 0, top: 0, right: 12, bottom: 10 },
    { left: 80, top: 60, right: 90, bottom: 73 },
  ]);
  expect(await changes(square(40, 40), square(80, 63))).toEqual([{ left: 2, top: 0, right: 12, bottom: 10 }]);
});

test('a frame that was handed out may be changed, and even given back', async () => {
  const list = listOf([square(5, 5)]);
  const first = await rasteriser.draw(list, assets, SIZE);
  const expected = Buffer.from(first.data);
  for (const into of [first.data.fill(9), undefined, buffer()]) {
    const { data, changed } = await rasteriser.draw(list, assets, SIZE, into);
    expect([data.equals(expected), changed]).toEqual([true, undefined]);
  }
});

test('other assets are repainted only if their files differ', async () => {
  const list = listOf([image('swap.png', quad(rect(0, 0, 9, 9), at(0, 0)))]);
  const into = buffer();
  for (const [red, changed] of [[10], [200], [200, []]]) {
    png('swap.png', 1, 1, () => [red, 0, 0, 255]);
    const frame = await rasteriser.draw(list, await Assets.open({ baseDir: folder, warn: () => {} }), SIZE, into);
    expect([into[0], frame.changed]).toEqual([red, changed]);
  }
});

test('leaving out what an opaque item covers changes no pixel', async () => {
  const photo = png('cover.png', 9, 9, (x, y) => [28 * x, 28 * y, 77, 255]);
  const holed = png('holed.png', 9, 9, (x, y) => [28 * x, 28 * y, 77, x + y === 16 ? 0 : 255]);
  for (const area of [rect(0, 0, 128, 96), rect(-2.5, -3.5, 140, 110), rect(0.5, 0, 128, 96), rect(0, 0, 128, 95)]) {
    for (const shape of [quad(area), quad(area, at(0, 0), 9)]) {
      for (const cover of [image(photo, shape), image(holed, shape), box(shape, 'red'), box(shape, '#f008')]) {
        const behind = box(quad(rect(0, 0, 128, 96)), '#0f08');
        // A group is never taken for a cover.
        const expected = await whole(rasteriser, listOf([behind, group([cover])]));
        expect((await whole(rasteriser, listOf([behind, cover]))).equals(expected)).toBe(true);
      }
    }
  }
});

test('a frame that fails halfway leaves no trace in the next', async () => {
  const into = buffer();
  const shape = quad(rect(0, 0, 30, 30));
  const filter = { kind: 'shader', label: 'a', glsl: 'nonsense', uniforms: {}, box: shape, padding: 0 };
  const good = listOf([square(5, 5)]);
  const expected = Buffer.from((await rasteriser.draw(good, assets, SIZE, into)).data);
  const bad = listOf([square(9, 9), { kind: 'filter', opacity: 1, filter, items: [box(shape)] }]);
  await expect(rasteriser.draw(bad, assets, SIZE, into)).rejects.toThrow(/GLSL/);
  expect((await rasteriser.draw(good, assets, SIZE, into)).data.equals(expected)).toBe(true);
});
