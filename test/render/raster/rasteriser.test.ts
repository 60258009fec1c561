import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rasteriser } from '../../../render/raster/rasteriser.ts';
import { InputError } from '../../../src/errors/errors.ts';
import { assets, at, box, color, draw, group, image, png, quad, rasteriser, rect, swung, text } from './drawing.ts';

const source = png('noise.png', 50, 50, (x, y) => [(x * 97) % 256, (y * 57) % 256, (x * y) % 256, 128 + x]);

const tenths = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((n) => n / 10);
const matrix = fc.oneof(
  fc.tuple(fc.nat(63), fc.nat(63)).map((place) => at(...place)),
  fc.tuple(tenths(0, 64), tenths(0, 64), tenths(0, 360), tenths(0.1, 2)).map((pose) => at(...pose)),
  fc.tuple(tenths(0, 64), tenths(0, 64), tenths(0, 360)).map((pose) => swung(...pose)),
);
const shape = fc.tuple(matrix, fc.constantFrom(0, 9)).map(([m, radius]) => quad(rect(-25, -25, 50, 50), m, radius));
const fill = fc.constantFrom('red', '#08f8', '#fff');
const { item } = fc.letrec((tie) => ({
  item: fc.oneof(
    { maxDepth: 3 },
    fc.tuple(shape, fill, fc.nat(1)).map(([s, css, borderWidth]) => box(s, css, { borderWidth })),
    shape.map((s) => image(source, s)),
    fc.tuple(matrix, fill).map(([m, css]) => text('Ag', m, css)),
    fc
      .tuple(fc.array(tie('item'), { maxLength: 3 }), fc.option(shape), fc.constantFrom(1, 0.6))
      .map(([items, clip, opacity]) => group(items, { clip, opacity })),
  ),
}));
const scene = fc.array(item, { minLength: 1, maxLength: 5 });

test('a frame is the same bytes whatever was drawn before', async () => {
  const scenes = fc.sample(scene, { seed: 1, numRuns: 25 });
  const forwards = [];
  for (const items of scenes) forwards.push(await draw(items));

  const other = await Rasteriser.create();
  for (const [i, items] of [...scenes.entries()].reverse()) {
    await draw(items, { on: other, scale: i % 2 ? 0.5 : 3, background: 'green' });
    expect((await draw(items, { on: other })).data.equals(forwards[i].data)).toBe(true);
  }
  other.dispose();
});

test('a scissor changes none of the pixels inside it', async () => {
  const rows = ({ data }) =>
    Buffer.concat(
      Array.from({ length: 30 }, (_, y) => data.subarray(4 * ((y + 17) * 64 + 9), 4 * ((y + 17) * 64 + 50))),
    );
  const sameInside = fc.asyncProperty(scene, async (items) => {
    const part = await draw([group(items, { clip: quad(rect(9, 17, 41, 30)) })]);
    return rows(part).equals(rows(await draw(items)));
  });
  await fc.assert(sameInside, { seed: 2, numRuns: 60 });
});

test('what is drawn just before the first group of all lands in the frame', async () => {
  const fresh = await Rasteriser.create();
  const items = [box(quad(rect(0, 0, 9, 9))), group([box(quad(rect(20, 20, 9, 9)))], { opacity: 0.5 })];
  expect((await draw(items, { on: fresh })).data[0]).toBe(255);
  fresh.dispose();
});

test('an opaque background stays opaque', async () => {
  const opaque = fc.asyncProperty(scene, async (items) =>
    (await draw(items)).data.every((v, i) => i % 4 < 3 || v === 255),
  );
  await fc.assert(opaque, { seed: 3, numRuns: 30 });
});

test('more items than one batch holds are all drawn', async () => {
  const dots = Array.from({ length: 128 * 128 }, (_, i) => box(quad(rect(i % 128, i >> 7, 1, 1))));
  expect((await draw(dots, { width: 128, height: 128 })).data.every((level) => level === 255)).toBe(true);
});

test('calls that overlap take turns, and a failed one harms no other', async () => {
  const whole = quad(rect(0, 0, 64, 64));
  const good = [text('one', at(3, 3)), image(source, whole)];
  const bad = [box(whole), group([box(whole), image('absent.png', whole)], { clip: quad(rect(0, 0, 9, 9)) })];
  const [first, failed, last] = await Promise.allSettled([draw(good), draw(bad), draw(good)]);
  expect(failed.reason).toBeInstanceOf(InputError);
  expect(last.value.data.equals(first.value.data)).toBe(true);
});

test("the pixels go into the caller's buffer", async () => {
  const into = Buffer.alloc(16);
  const list = { width: 2, height: 1, background: color('#102030'), items: [] };
  await rasteriser.draw(list, assets, list, into.subarray(4));
  expect([...into]).toEqual([0, 0, 0, 0, 16, 32, 48, 255, 16, 32, 48, 255, 0, 0, 0, 0]);
});

test('an impossible size is refused', async () => {
  await expect(draw([], { width: 100_000 })).rejects.toThrow(/100000x64, expected whole numbers from 1 to \d+/);
  await expect(draw([], { height: 0 })).rejects.toThrow(InputError);
});
