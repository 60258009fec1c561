import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { signUrl } from 'kinora/server';
import { expect, onTestFinished, test } from 'vitest';
import { packageRoot } from '../../../render/package.ts';
import { kinora, startKinora } from '../../support/cli.ts';
import { childrenOf, isRunning } from '../../support/processes.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { CARD, KEY, outcome, running } from './served.ts';

const PATIENCE = { timeout: 60_000, interval: 100 };

test('SIGTERM lets a request under way finish, and leaves no process', async () => {
  const held = `import { existsSync } from 'node:fs';${running(
    `while (!existsSync(process.env.GO)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);`,
  )}`;
  const cwd = scratchFolder({ 'scenes/held.ts': held, 'keys.txt': `${'n'.repeat(32)}\n${KEY}\n` });
  const args = 'serve scenes --port 0 --workers 1 --key-file keys.txt --time-limit 60s'.split(' ');
  const { child, output, result } = startKinora(args, { cwd, env: { GO: join(cwd, 'go') } });
  onTestFinished(() => void child.kill('SIGKILL'));
  await expect.poll(() => output.stdout, PATIENCE).toMatch(/^http:\/\/127\.0\.0\.1:\d+\n$/);
  const origin = output.stdout.trim();
  expect((await fetch(`${origin}/scenes/held.png`)).status).toBe(403);
  const long = fetch(`${origin}/scenes/held.png?param.a=${'a'.repeat(20_000)}`);
  expect(await outcome(long)).toMatchObject({ status: 431, limit: 'headerSize' });

  const answer = fetch(signUrl(`${origin}/scenes/held.png`, { key: KEY, expiresIn: 600_000 }));
  await expect.poll(() => outcome(fetch(`${origin}/health`)), PATIENCE).toMatchObject({ busy: 1 });
  const workers = process.platform === 'linux' ? childrenOf(child.pid) : [];
  child.kill('SIGTERM');
  await expect.poll(() => output.stderr, PATIENCE).toContain('stopping');
  writeFileSync(join(cwd, 'go'), '');
  expect((await answer).status).toBe(200);
  expect(await result).toMatchObject({ status: 0 });
  expect(workers.filter(isRunning)).toEqual([]);
  const log = output.stderr.trim().split('\n');
  expect(log.map((line) => JSON.parse(line).msg)).toEqual(expect.arrayContaining(['ready', 'request', 'stopped']));
});

test.each([
  ['--cache-size 5', {}, 'with a unit'],
  ['--key-file nothing', {}, 'cannot read --key-file'],
  ['', { KINORA_SIGNING_KEYS: '' }, 'KINORA_SIGNING_KEYS is empty'],
  ['', { KINORA_SIGNING_KEYS: `${KEY},short` }, 'signing key 2 has 5 characters'],
])('does not start with %j and %j', async (flags, env, words) => {
  const result = await kinora(`serve . --port 0 ${flags}`.trim().split(' '), { cwd: scratchFolder(), env });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});

test('the program in docs/server.md runs', async () => {
  const [, code] = /```js\n(.*?)```/s.exec(readFileSync(join(packageRoot, 'docs/server.md'), 'utf8'));
  const program = code.replace("'kinora/server'", JSON.stringify(join(packageRoot, 'dist/server.js')));
  const cwd = scratchFolder({ 'scenes/card.ts': CARD, 'app.mjs': program });
  const result = await kinora([], { cwd, program: 'app.mjs', env: { THUMBNAIL_KEY: KEY } });
  expect(result).toMatchObject({ status: 0, stdout: '200 image/png\n' });
});
