import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, vi } from 'vitest';
import { startKinora } from '../../support/cli.ts';
import { scratchFolder } from '../../support/scratch.ts';

export const PASSWORD = 'open-sesame';

export const until = (check) => vi.waitFor(check, { timeout: 90_000, interval: 50 });

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A Redis of the test's own, on loopback, with a password. Unless it is `durable`, a restart loses its data. */
export async function startRedis({ durable = false } = {}) {
  const port = await freePort();
  const settings = { bind: '127.0.0.1', port, dir: scratchFolder(), save: '', requirepass: PASSWORD };
  const args = Object.entries({ ...settings, appendonly: durable ? 'yes' : 'no', appendfsync: 'always' });
  let child;
  async function start() {
    child = spawn(
      'redis-server',
      args.flatMap(([name, value]) => [`--${name}`, String(value)]),
    );
    await once(child, 'spawn').catch(() => Promise.reject(new Error('no redis-server: run bin/setup --dev')));
    let log = '';
    child.stdout.on('data', (text) => (log += text));
    await until(() => expect(log).toMatch(/Ready to accept/));
  }
  async function kill() {
    if (child.kill('SIGKILL')) await once(child, 'exit');
  }
  onTestFinished(kill);
  await start();
  return { url: `redis://:${PASSWORD}@127.0.0.1:${port}`, port, start, kill };
}

/** Starts the command line, and kills it when the test ends. */
export function launch(args, cwd) {
  const run = startKinora(args, { cwd });
  onTestFinished(async () => {
    run.child.kill('SIGKILL');
    await run.result;
  });
  return run;
}

/** A worker process for each root, once all are ready. */
export async function startWorkers(url, roots, flags = []) {
  const workers = roots.map((root) => launch(['worker', '--queue', url, '--root', root, '--lease=3s', ...flags]));
  await until(() => workers.forEach(({ output }) => expect(output.stderr).toMatch(/ready for jobs/)));
  return workers;
}

/** The first frame of each range that the workers have logged with `verb`, in order and with repeats. */
export const logged = (workers, verb) =>
  workers
    .flatMap(({ output }) => [...output.stderr.matchAll(new RegExp(` ${verb} frames (\\d+)-`, 'g'))])
    .map(([, first]) => Number(first))
    .sort((a, b) => a - b);

/** When each frame of a video is shown, in seconds. */
export function timestamps(file) {
  const entries = ['-select_streams', 'v', '-show_entries', 'frame=pts_time', '-of', 'json'];
  const { stdout } = spawnSync('ffprobe', ['-v', 'error', ...entries, file], { encoding: 'utf8' });
  return JSON.parse(stdout).frames.map((frame) => Number(frame.pts_time));
}
