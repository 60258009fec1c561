import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { checkGolden } from '../../../render/golden/check.ts';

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
