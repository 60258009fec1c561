import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { FileVersions } from '../../../render/server/pool/pool.ts';
import { Results } from '../../../render/server/results.ts';
import { scrub } from '../../../render/server/scrub.ts';
import { scratchFolder } from '../../support/scratch.ts';

const job = (seed = 0) => ({ kind: 'still', format: 'png', source: { file: 'a.json' }, seed }) as const;
const stranger = { has: () => false, onLeave() {} };

function cached(cacheSize, isSettled = true) {
  const root = scratchFolder({ 'a.json': 'one' });
  const run = vi.fn(async (_job, _signal?) => {
    const files = [new FileVersions().of(join(root, 'a.json'))];
    return { bytes: Buffer.alloc(10_000), files, isSettled, warnings: [] };
  });
  return { root, run, results: new Results({ run }, root, cacheSize) };
}

test('the cache keeps within its bytes, and a 304 outlives the picture', async () => {
  const { run, results } = cached(25_000);
  const { etag } = await results.obtain(job(), stranger);
  for (const seed of [1, 2, 3]) await results.obtain(job(seed), stranger);
  expect(results.size).toBeLessThanOrEqual(25_000);
  expect(await results.obtain(job(3), stranger)).toMatchObject({ cache: 'hit' });
  expect(await results.obtain(job(), { ...stranger, has: (tag) => tag === etag })).toEqual({ etag, cache: 'hit' });
  expect(run).toHaveBeenCalledTimes(4);
  expect(await results.obtain(job(), stranger)).toMatchObject({ etag, cache: 'miss' });
});

test('servers in different folders agree on an ETag, and a result of changing files has none', async () => {
  const etagOf = async ({ results }) => (await results.obtain(job(), stranger)).etag;
  expect(await etagOf(cached(0))).toBe(await etagOf(cached(0)));
  expect(await etagOf(cached(0, false))).toBeUndefined();
});

test('identical requests share a job, unless a file changed between them', async () => {
  const { root, run, results } = cached(0);
  await Promise.all([1, 2, 3].map(() => results.obtain(job(), stranger)));
  expect(run).toHaveBeenCalledTimes(1);
  const before = results.obtain(job(), stranger);
  writeFileSync(join(root, 'a.json'), 'two');
  const after = results.obtain(job(), stranger);
  expect((await after).etag).not.toBe((await before).etag);
});

test('a job is withdrawn only when all of its clients have left', () => {
  const { run, results } = cached(0);
  const leavers = [];
  for (let count = 0; count < 2; count++)
    void results.obtain(job(), { ...stranger, onLeave: (leave) => leavers.push(leave) });
  expect(leavers.map((leave) => (leave(), run.mock.calls[0][1].aborted))).toEqual([false, true]);
});

test.each([
  ['/srv/my scenes/a/b.ts:1:2: no\n  1 | secret\n    | ^\n    at f (/x/y.js:1:1)', 'a/b.ts:1:2: no'],
  ['cannot read "/etc/app/font.ttf" or file:///opt/x/y.png', 'cannot read "font.ttf" or y.png'],
  ['../../opt/lib/x.ts is outside /srv/my scenes', 'x.ts is outside .'],
  ['C:\\Users\\me\\x.png is missing', 'x.png is missing'],
  ['expected 30000/1001 or photos/a.png', 'expected 30000/1001 or photos/a.png'],
  ['"https://example.com/a.png" is a URL', '"https://example.com/a.png" is a URL'],
])('scrubs %j', (message, told) => expect(scrub(message, '/srv/my scenes')).toBe(told));
