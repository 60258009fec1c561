import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, it } from 'vitest';
import { Pool, type PoolOptions } from '../../../../render/server/pool/pool.ts';

const root = mkdtempSync(join(tmpdir(), 'kinora-faults-'));
const note = join(root, 'note.json');
writeFileSync(
  join(root, 'scene.ts'),
  `import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { defineScene } from 'kinora';
export default defineScene({ width: 8, height: 8, params: { fault: { type: 'string' } }, play({ params: { fault } }) {
  if (fault === 'none') return;
  if (fault === 'throw') throw new Error('no good');
  const { pid } = spawn('sleep', ['100'], { stdio: 'ignore' });
  writeFileSync(${JSON.stringify(note)}, JSON.stringify({ pid, scratch: tmpdir() }));
  if (fault === 'crash') process.kill(process.pid, 'SIGKILL');
  const hoard = [];
  for (;;) if (fault === 'grow' && hoard.length < 60) hoard.push(Buffer.alloc(10e6, 1));
} });`,
);

let pool: Pool;
const open = (options: Partial<PoolOptions>) => (pool = new Pool({ root, workers: 1, timeLimit: 60_000, ...options }));
const run = (fault: string, signal?: AbortSignal) =>
  pool.run({ kind: 'still', format: 'png', source: { file: 'scene.ts' }, params: { fault } }, signal);
const picture = { bytes: expect.any(Buffer) };

/** One that has ended may wait for ever to be reaped, in a container with no init. */
function isRunning(pid: number) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch {
    return false;
  }
}

afterEach(() => pool.close(0));
afterAll(() => rmSync(root, { recursive: true }));

it.each([
  ['crash', 'crash', undefined, {}],
  ['hang', 'timeout', { name: 'time', max: 5000 }, { timeLimit: 5000 }],
  ['grow', 'memory', { name: 'memory', max: 500 * 2 ** 20 }, { memoryLimit: 500 * 2 ** 20 }],
])('replaces a worker and its children after a %s, and only that job fails', async (fault, kind, limit, options) => {
  rmSync(note, { force: true });
  open(options);
  const [before, faulty, after] = await Promise.allSettled([run('none'), run(fault), run('none')]);
  expect([before, after]).toMatchObject([{ value: picture }, { value: picture }]);
  expect(faulty).toMatchObject({ reason: { kind, limit } });
  expect(pool.stats()).toMatchObject({ workers: 1, busy: 0, completed: 2, failed: 1, replaced: { [kind]: 1 } });
  const { pid, scratch } = JSON.parse(readFileSync(note, 'utf8'));
  expect([isRunning(pid), existsSync(scratch)]).toEqual([false, false]);
});

it('bounds its queue, drops a withdrawn job, keeps a worker whose scene throws, and closes gracefully', async () => {
  await open({ queueLimit: 2 }).ready();
  const leaving = new AbortController();
  const jobs = [run('throw'), run('none', leaving.signal), run('none'), run('none')];
  expect(pool.stats()).toMatchObject({ busy: 1, queued: 2 });
  leaving.abort('gone');
  jobs.push(run('none'));
  const closing = pool.close();
  expect(await Promise.allSettled([...jobs, run('none')])).toMatchObject([
    { reason: { kind: 'input', message: expect.stringContaining('no good') } },
    { reason: 'gone' },
    { value: picture },
    { reason: { kind: 'queue-full', limit: { name: 'queue', max: 2 } } },
    { value: picture },
    { reason: { kind: 'closed' } },
  ]);
  await closing;
  expect(pool.stats()).toMatchObject({ workers: 0, replaced: { crash: 0, retired: 0 } });
});

it('fails what is left when the time to close is up', async () => {
  await open({}).ready();
  const jobs = Promise.allSettled([run('hang'), run('none')]);
  await pool.close(0);
  expect(await jobs).toMatchObject([{ reason: { kind: 'closed' } }, { reason: { kind: 'closed' } }]);
});

it('says so when a worker cannot start', async () => {
  open({ memoryLimit: 64 * 2 ** 20 });
  const failure = { reason: { kind: 'memory' } };
  expect(await Promise.allSettled([pool.ready(), run('none')])).toMatchObject([failure, failure]);
});
