import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { packageRoot } from '../../../render/package.ts';
import { kinora } from '../../support/cli.ts';

test('writes goldens outside CI only, and catches a change and a scene that is not deterministic', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'kinora-suite-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const place = (x) =>
    writeFileSync(
      join(cwd, 'scene.ts'),
      `import { defineScene, Rectangle, wait } from 'kinora';
export default defineScene({ width: 8, height: 8, *play({ stage }) {
  stage.add(new Rectangle({ id: 'box', x: ${x}, width: 2, height: 2, fill: 'red' })); yield wait(100); } });`,
    );
  const run = (args, CI = '') => kinora(['test', ...args], { cwd, env: { CI } });
  place(0);
  expect((await run(['-u', '--at', '50%'], '1')).status).toBe(1);
  expect(readdirSync(cwd)).toEqual(['kinora-report.html', 'scene.ts']);
  expect((await run(['-u', '--at', '50%'])).status).toBe(0);
  place('process.pid');
  const [changed, unsteady] = await Promise.all([run([]), run(['--determinism'])]);
  expect(changed.stdout).toContain('at 50 ms: 4 pixels differ; box.x was 0, now ');
  expect(unsteady.stdout).toContain('not deterministic at 50 ms: box.x was');
}, 60_000);

test('lists stale goldens, and removes them only on request after a whole run', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'kinora-suite-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  cpSync(join(packageRoot, 'goldens/motion-blur'), join(cwd, 'blur'), { recursive: true });
  mkdirSync(join(cwd, 'gone'));
  const stale = join('gone', 'at-0.png');
  writeFileSync(join(cwd, stale), '');
  const run = (...args) => kinora(['test', ...args], { cwd, env: { CI: '' } });
  const [whole, filtered] = await Promise.all([run('--determinism'), run('--prune', '-t', 'blur')]);
  expect(whole).toMatchObject({ status: 0, stdout: expect.stringContaining(`stale: ${stale}`) });
  expect(filtered.status).toBe(2);
  expect(existsSync(join(cwd, stale))).toBe(true);
  await run('--prune');
  expect(existsSync(join(cwd, stale))).toBe(false);
}, 60_000);
