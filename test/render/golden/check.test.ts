import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { checkGolden } from '../../../render/golden/check.ts';
import { readProvenance, withProvenance } from '../../../render/golden/provenance.ts';
import { encodePng } from '../../../render/output/png.ts';

const folder = mkdtempSync(join(tmpdir(), 'kinora-'));
afterAll(() => rmSync(folder, { recursive: true }));
const check = (name: string, rgba: number[], update = false) =>
  checkGolden(name, { width: 1, height: 1, data: Buffer.from(rgba) }, join(folder, name), { update });

test('a change of 2 levels fails, in colour or in alpha alone', () => {
  expect(check('a', [9, 9, 9, 255]).status).toBe('missing');
  expect(check('a', [9, 9, 9, 255], true).status).toBe('written');
  expect(check('a', [11, 9, 9, 255])).toMatchObject({ status: 'failed', message: 'a: 1 pixel differs' });
  expect(check('a', [9, 9, 9, 253]).status).toBe('failed');
});

test('updating leaves a golden that matches alone', () => {
  check('b', [9, 9, 9, 255], true);
  const before = readFileSync(join(folder, 'b'));
  expect(check('b', [10, 9, 9, 255], true).status).toBe('passed');
  expect(readFileSync(join(folder, 'b'))).toEqual(before);
});

test.each(['junk', 'version https://git-lfs.github.com/spec/v1'])('a golden that holds %s is damaged', (text) => {
  writeFileSync(join(folder, 'c'), text);
  expect(check('c', [0, 0, 0, 0]).status).toBe('damaged');
});

const greys = (...levels: number[]) => ({
  width: levels.length,
  height: 1,
  data: Buffer.from(levels.flatMap((level) => [level, level, level, 255])),
});
const recheck = (before, after, picture = greys(5, 200, 0, 0)) => {
  const file = join(mkdtempSync(join(folder, 'case-')), 'golden.png');
  checkGolden('card', greys(0, 0, 0, 0), file, { ...before, update: true });
  return checkGolden('card', picture, file, after);
};

test.each([
  [{}, 'failed', 2],
  [{ perceptualThreshold: 0.1 }, 'failed', 1],
  [{ maxDifferentPixels: 2 }, 'passed', 2],
  [{ maxDifferentShare: 0.5 }, 'passed', 2],
  [{ maxDifferentShare: 0.5, maxDifferentPixels: 1 }, 'failed', 2],
  [{ ignoreRegions: [{ x: -3, y: 0, width: 5, height: 9 }] }, 'passed', 0],
])('the tolerance %j gives %s', (tolerance, status, different) => {
  expect(recheck({}, { tolerance })).toMatchObject({ status, pixels: { different } });
});

test.each([{ threshold: 0.1 }, { maxDifferentShare: 5 }, { ignoreRegions: [{ x: 0, y: 0, width: 4, height: 1 }] }])(
  'the tolerance %j is refused',
  (tolerance) => expect(() => recheck({}, { tolerance })).toThrow(Object.keys(tolerance)[0]),
);

test('a failure says why', () => {
  const from = (x, driver) => ({ state: { actors: { 題: { x } } }, renderer: { 'GL driver': driver } });
  expect(recheck(from(120, 'a'), from(121, 'a')).message).toBe('card: 2 pixels differ; 題.x was 120, now 121');
  expect(recheck(from(120, 'a'), from(120, 'b')).message).toContain('only the GL driver changed');
  expect(recheck({}, from(120, 'b')).message).toBe('card: 2 pixels differ');
  expect(recheck({}, {}, greys(0)).message).toBe('card: the size was 4x1, now 1x1');
});

test('a chunk of a newer version is named in a failure, and only the pixels decide', () => {
  const png = withProvenance(encodePng(greys(0)), { renderer: { platform: 'with room to spare, for the text below' } });
  const rewrite = (version) =>
    deflateSync(JSON.stringify({ version, renderer: { a: 'b' } })).copy(png, png.indexOf('kinora') + 8);
  rewrite(1);
  expect(readProvenance(png).renderer).toEqual({ a: 'b' });
  rewrite(2);
  const file = join(folder, 'newer.png');
  writeFileSync(file, png);
  expect(checkGolden('card', greys(0), file).status).toBe('passed');
  expect(checkGolden('card', greys(9), file).message).toBe(
    'card: 1 pixel differs; the golden is of version 2, from a newer Kinora (upgrade to read it)',
  );
});

test('a failure leaves images, which a pass clears; in CI the golden stays', () => {
  const { status, paths } = recheck({}, { update: true, ci: true });
  const left = () => [paths.actual!, paths.diff!].filter((file) => existsSync(file));
  expect([status, left().length]).toEqual(['failed', 2]);
  expect(checkGolden('card', encodePng(greys(0, 0, 0, 0)), paths.expected).status).toBe('passed');
  expect(left()).toEqual([]);
});
