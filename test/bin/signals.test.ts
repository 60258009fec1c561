import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startKinora } from '../support/cli.ts';
import { childrenOf, isRunning } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';
import { sceneModule } from '../support/scene-modules.ts';

const PATIENCE = { timeout: 60_000 };

/** Starts a very long render over an earlier file, and waits until frames are being drawn. */
async function startLongRender(workers, afterwards = '') {
  const cwd = scratchFolder({
    'scene.ts': sceneModule(
      `yield wait(1000); stage.add(new Rectangle()).paintContent = () => { if (!told++) console.log('drawing in', process.pid, '.'); ${afterwards} };`,
      { preamble: 'let told = 0;' },
    ),
    'out.mp4': 'earlier',
  });
  const run = startKinora(['render', 'scene.ts', '-o', 'out.mp4', '--duration=99999s', `--workers=${workers}`], {
    cwd,
  });
  onTestFinished(() => void run.child.kill('SIGKILL'));
  await vi.waitFor(() => expect(run.output.stderr).toMatch(/drawing in \d+ \./), PATIENCE);
  const drawer = Number(/drawing in (\d+)/.exec(run.output.stderr)[1]);
  return { ...run, cwd, drawer, children: childrenOf(run.child.pid) };
}

function expectNoTrace({ cwd, children }) {
  expect(children.filter(isRunning)).toEqual([]);
  expect(readdirSync(cwd)).toEqual(['out.mp4', 'scene.ts']);
  expect(readFileSync(join(cwd, 'out.mp4'), 'utf8')).toBe('earlier');
}

describe.runIf(process.platform === 'linux')('a render leaves no file and no process', () => {
  test.each([
    ['SIGINT', 1, 130],
    ['SIGINT', 2, 130],
    ['SIGTERM', 2, 143],
  ])('after %s with %d workers', async (signal, workers, status) => {
    const run = await startLongRender(workers);
    expect(run.children.length).toBeGreaterThanOrEqual(workers);
    run.child.kill(signal);
    expect(await run.result).toMatchObject({ status, stdout: '' });
    expectNoTrace(run);
  });

  test('after a worker is killed', async () => {
    const run = await startLongRender(2);
    process.kill(run.drawer, 'SIGKILL');
    const { status, stderr } = await run.result;
    expect(stderr).toContain('a worker process was killed by SIGKILL');
    expect(status).toBe(1);
    expectNoTrace(run);
  });

  test('after SIGINT while it is stuck before the first frame', async () => {
    const scene = sceneModule(`yield wait(1000); console.log('stuck'); for (;;);`);
    const cwd = scratchFolder({ 'scene.ts': scene, 'out.mp4': 'earlier' });
    const run = startKinora(['render', 'scene.ts', '-o', 'out.mp4', '--duration=2s'], { cwd });
    onTestFinished(() => void run.child.kill('SIGKILL'));
    await vi.waitFor(() => expect(run.output.stderr).toContain('stuck'), PATIENCE);
    run.child.kill('SIGINT');
    await run.result;
    expectNoTrace({ cwd, children: [] });
  });

  test('after SIGINT while its workers are stuck', async () => {
    const run = await startLongRender(2, 'for (;;);');
    run.child.kill('SIGINT');
    expect((await run.result).status).toBe(130);
    expectNoTrace(run);
  });
});

test.runIf(process.platform === 'linux')('even stuck workers die with a parent that is killed outright', async () => {
  const { child, children } = await startLongRender(2, 'for (;;);');
  child.kill('SIGKILL');
  await vi.waitFor(() => expect(children.filter(isRunning)).toEqual([]), PATIENCE);
});
