import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { beforeAll, expect, test } from 'vitest';
import { packageRoot } from '../../render/package.ts';
import { kinora } from '../support/cli.ts';
import { vitestProject } from '../support/install.ts';
import { PROJECT_FILES } from './vitest-project.ts';

const modules = join(packageRoot, 'node_modules');
let project: ReturnType<typeof vitestProject>;
let first: Record<string, string>;

const inGoldens = (name = '') => join(project.folder, '__goldens__/card.test.js', name);

function goldens() {
  const names = readdirSync(inGoldens()).filter((name) => name.endsWith('.png'));
  return Object.fromEntries(names.map((name) => [name, readFileSync(inGoldens(name), 'base64')]));
}

/** Runs the project's tests, and gives the message of each that failed. */
async function vitest(args: string[], env = {}): Promise<Record<string, string>> {
  const { folder: cwd, program } = project;
  const flags = ['run', '--reporter=json', '--outputFile=results.json', ...args];
  const { status, stderr } = await kinora(flags, { cwd, program, env: { CI: '', ...env } });
  const { testResults } = JSON.parse(readFileSync(join(cwd, 'results.json'), 'utf8'));
  for (const { message } of testResults) expect(message).toBe('');
  const failed = testResults
    .flatMap(({ assertionResults }) => assertionResults)
    .filter(({ status }) => status === 'failed');
  expect(status, stderr).toBe(failed.length > 0 ? 1 : 0);
  return Object.fromEntries(failed.map(({ title, failureMessages }) => [title, failureMessages[0]]));
}

beforeAll(async () => {
  project = vitestProject();
  const place = (name: string) => join(project.folder, name);
  for (const [name, text] of Object.entries(PROJECT_FILES)) writeFileSync(place(name), text);
  copyFileSync(join(modules, '@expo-google-fonts/lora/400Regular/Lora_400Regular.ttf'), place('brand.ttf'));
  copyFileSync(join(modules, 'inter-font/ttf/Inter-Black.ttf'), place('other.ttf'));
  const dot = new PNG({ width: 8, height: 8 });
  dot.data.fill(200);
  writeFileSync(place('dot.png'), PNG.sync.write(dot));
  expect(await vitest(['--pool=forks', '-u'])).toEqual({});
  first = goldens();
}, 600_000);

test('-u writes a golden for each picture', () => {
  expect(Object.keys(first).sort()).toEqual([
    'loose.png',
    'moved-a-bit.500ms.png',
    'steady-object.0ms.png',
    'steady-object.1000ms.png',
    'steady-object.500ms.png',
    'steady-path.200ms.png',
    'steady-png.2.png',
    'steady-png.png',
    'steady-retried.png',
    'two-levels.png',
  ]);
  const { data } = PNG.sync.read(readFileSync(inGoldens('steady-object.1000ms.png')));
  const box = (35 * 96 + 15) * 4;
  expect([...data.subarray(box, box + 4)]).toEqual([255, 0, 0, 255]);
});

test("the manual's example runs", () => {
  expect(readdirSync(inGoldens('../manual.test.js'))).toHaveLength(5);
});

test('threads draw what forks drew; a changed or missing golden fails, says why, and is not written', async () => {
  const failures = await vitest(['--pool=threads'], { CHANGED: '1' });
  expect(Object.keys(failures), JSON.stringify(failures)).toEqual(['moved (a bit)', 'two levels', 'new']);
  expect(failures['moved (a bit)']).toMatch(/at 500 ms: \d+ pixels differ.*box\.x was 10, now 11/);
  expect(failures.new).toContain('missing');
  expect(goldens()).toEqual(first);
  expect(readdirSync(inGoldens('failures'))).toEqual(
    expect.arrayContaining(['moved-a-bit.500ms.actual.png', 'moved-a-bit.500ms.diff.png']),
  );
  const report = readFileSync(inGoldens('failures/report.html'), 'utf8');
  for (const text of ['box.x was 10, now 11', 'two levels', 'npx vitest run']) expect(report).toContain(text);
});

test('in CI, even -u writes no golden', async () => {
  const failures = await vitest(['card', '-t', '^(two levels|new)$', '-u'], { CHANGED: '1', CI: 'true' });
  expect(Object.keys(failures)).toEqual(['two levels', 'new']);
  expect(failures.new).toContain('CI is set');
  expect(goldens()).toEqual(first);
});

test('-u rewrites only the goldens that differ, and the old failures go', async () => {
  expect(await vitest(['card', '--pool=threads', '-u'], { CHANGED: '1' })).toEqual({});
  const written = Object.entries(goldens()).filter(([name, bytes]) => bytes !== first[name]);
  expect(written.map(([name]) => name).sort()).toEqual(['moved-a-bit.500ms.png', 'new.png', 'two-levels.png']);
  expect(existsSync(inGoldens('failures'))).toBe(false);
});

test('its types refuse an unknown option or a wrong value', () => {
  const options = ['--noEmit', '--strict', '--skipLibCheck', '--pretty', 'false', '--module', 'nodenext'];
  const args = [join(modules, 'typescript/bin/tsc'), ...options, 'types.ts'];
  const { stdout } = spawnSync(process.execPath, args, { cwd: project.folder, encoding: 'utf8' });
  expect(stdout.match(/^\S+\(\d+/gm), stdout).toEqual(['types.ts(3', 'types.ts(4']);
});
