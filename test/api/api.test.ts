import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exportsOffered } from './exports-offered.ts';
import { flagsOffered, routesOffered, wordsOffered } from './offered.ts';

test.each([
  ['exports', exportsOffered],
  ['flags', flagsOffered],
  ['routes', routesOffered],
  ['words', wordsOffered],
])('none of the %s has disappeared, and new ones are on record', async (name, list) => {
  const offered = new Set(await list());
  const record = new URL(`${name}.txt`, import.meta.url);
  const promised = existsSync(record) ? readFileSync(record, 'utf8').trimEnd().split('\n') : [];
  // Checked before the snapshot, so that `vitest -u` can add to the record but never take from it.
  expect(promised.filter((line) => !offered.has(line))).toEqual([]);
  await expect(`${[...offered].sort().join('\n')}\n`).toMatchFileSnapshot(`${name}.txt`);
});
