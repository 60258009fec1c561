import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { kinora } from '../support/cli.ts';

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
  expect(changed.stdout).toContain('at 50 ms: 4 pixels differ');
  expect(unsteady.stdout).toContain('not deterministic at 50 ms: box.x was');
}, 60_000);
