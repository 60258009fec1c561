import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { beforeAll, expect, test } from 'vitest';
import { STARTER_SCENE } from '../../bin/starter-scene.ts';
import { packageRoot } from '../../render/package.ts';
import { kinora } from '../support/cli.ts';
import { installedProject } from '../support/install.ts';

let installed: ReturnType<typeof installedProject>;
beforeAll(() => void (installed = installedProject()), 600_000);

function folderWithScene() {
  const cwd = mkdtempSync(join(installed.folder, 'test-'));
  writeFileSync(join(cwd, 'scene.ts'), STARTER_SCENE);
  return cwd;
}

/** What tsc says, with the package's declarations checked too. */
function compile(cwd, ...args) {
  const modules = join(packageRoot, 'node_modules');
  const options = ['--strict', '--pretty', 'false', '--module', 'nodenext', '--lib', 'es2023'];
  const nodeTypes = ['--types', 'node', '--typeRoots', join(modules, '@types')];
  const tsc = join(modules, 'typescript/bin/tsc');
  return spawnSync(process.execPath, [tsc, ...options, ...nodeTypes, ...args], { cwd, encoding: 'utf8' }).stdout;
}

test('it holds the build alone, and brings no development package', () => {
  const modules = join(installed.folder, 'node_modules');
  expect(readdirSync(join(modules, 'kinora'))).toEqual(expect.arrayContaining(['LICENSE', 'bin', 'dist']));
  expect(['kinora/src', 'kinora/test', 'typescript'].filter((name) => existsSync(join(modules, name)))).toEqual([]);
});

test('its command renders a video in workers, with no ffmpeg on PATH and no display', async () => {
  const cwd = folderWithScene();
  const env = { PATH: '', FFMPEG_PATH: '', DISPLAY: '' };
  const args = 'render scene.ts -o a.mp4 --width 128 --fps 2 --workers 2'.split(' ');
  const result = await kinora(args, { cwd, env, program: installed.program });
  expect(result).toMatchObject({ status: 0, stdout: 'a.mp4\n', stderr: '' });
  expect(readFileSync(join(cwd, 'a.mp4')).toString('latin1', 4, 8)).toBe('ftyp');
});

test('kinora/render draws the same picture as the checkout', async () => {
  const cwd = folderWithScene();
  const code = `import { still } from 'kinora/render'; await still('scene.ts', { at: 'end', width: 320, output: 'a.png' });`;
  execFileSync(process.execPath, ['--input-type=module', '--eval', code], { cwd });
  await kinora('still scene.ts --at end --width 320 -o b.png'.split(' '), { cwd });
  const [theirs, ours] = ['a.png', 'b.png'].map((name) => PNG.sync.read(readFileSync(join(cwd, name))).data);
  expect(new Set(theirs).size).toBeGreaterThan(100);
  expect(theirs.equals(ours)).toBe(true);
});

test('its types accept the starter scene, and refuse a misspelt property or a wrong value', () => {
  const cwd = folderWithScene();
  const wrong = [
    `import { Rectangle } from 'kinora'; import { render } from 'kinora/render';`,
    `new Rectangle({ raduis: 4 });`,
    `new Rectangle().ease({ x: 'far' }, 100);`,
    `await render('scene.ts', { output: 'a.mp4', workers: 'two' });`,
  ];
  writeFileSync(join(cwd, 'wrong.ts'), wrong.join('\n'));
  const stdout = compile(cwd, '--noEmit', 'scene.ts', 'wrong.ts');
  expect(stdout.match(/^\S+\(\d+/gm), stdout).toEqual(['wrong.ts(2', 'wrong.ts(3', 'wrong.ts(4']);
});

test("its types hide the engine's members, and let a library publish its own components", () => {
  const cwd = folderWithScene();
  const library = `import { Actor, defineComponent, types, withProperties } from 'kinora';
    const table = { at: { type: types.point, default: [0, 0], doc: '' }, tint: { type: types.color, default: 'red', doc: '' } } as const;
    export const Meter = defineComponent('Meter', table, () => {});
    export class Dial extends withProperties(Actor, 'Dial', table) {}`;
  const hidden = ['values', 'drivers', 'childList', 'emit'].map((name) => `new Text().${name};`);
  writeFileSync(join(cwd, 'library.ts'), library);
  writeFileSync(join(cwd, 'entries.ts'), `import 'kinora/render'; import 'kinora/server'; import 'kinora/queue';`);
  writeFileSync(join(cwd, 'hidden.ts'), [`import { Text } from 'kinora';`, ...hidden].join('\n'));
  const errors = compile(cwd, '--declaration', '--emitDeclarationOnly', 'library.ts', 'entries.ts', 'hidden.ts');
  expect(errors.match(/^\S+\(\d+/gm), errors).toEqual([2, 3, 4, 5].map((line) => `hidden.ts(${line}`));
});
