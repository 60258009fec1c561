import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { packageRoot, version } from '../../render/package.ts';
import { kinora, startKinora } from '../support/cli.ts';
import { scratchFolder } from '../support/scratch.ts';
import { sceneModule, SLIDE } from '../support/scene-modules.ts';

const run = (line, cwd, env?) => kinora(line.split(' '), { cwd, env });
const slide = () => scratchFolder({ 'scene.ts': sceneModule(SLIDE) });

test('init writes a scene that renders at once, and never overwrites', async () => {
  const cwd = scratchFolder();
  expect(await run('init new/intro', cwd)).toMatchObject({ status: 0, stdout: 'new/intro/scene.ts\n' });
  const rendered = await run('render new/intro/scene.ts -o out/a.mp4 --width 128 --fps 5', cwd);
  expect(rendered).toMatchObject({ status: 0, stdout: 'out/a.mp4\n', stderr: '' });
  expect(readFileSync(join(cwd, 'out/a.mp4')).toString('latin1', 4, 8)).toBe('ftyp');
  expect(await run('init new/intro', cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining('exists') });
});

test('still names each file by its milliseconds', async () => {
  const cwd = slide();
  const { stdout } = await run('still scene.ts --at end,0,1f --fps 30 --scale 0.5 -o at-{time}.png', cwd);
  expect(stdout).toBe('at-1000.png\nat-0.png\nat-33.333.png\n');
  expect(PNG.sync.read(readFileSync(join(cwd, 'at-0.png')))).toMatchObject({ width: 32, height: 8 });
});

test('inspect --json keeps the order asked, types parameters, and is not disturbed by the scene', async () => {
  const source = sceneModule(`console.log('noise'); box.y = params.top + 1; ${SLIDE}`, {
    settings: `params: { top: { type: 'number', default: 0 } },`,
    preamble: 'setInterval(() => {}, 1000);',
  });
  const { status, stdout, stderr } = await run(
    'inspect a.ts --at 1s,20% --json --param top=2',
    scratchFolder({ 'a.ts': source }),
  );
  expect(JSON.parse(stdout)).toMatchObject([
    { time: 1000, actors: { box: { box: [50, 3, 8, 8], quad: [50, 3, 58, 3, 58, 11, 50, 11], opacity: 1 } } },
    { time: 200, actors: { box: { box: [10, 3, 8, 8] } } },
  ]);
  expect(stderr).toContain('noise');
  expect(status).toBe(0);
});

test('inspect prints a table', async () => {
  expect((await run('inspect scene.ts --at 500ms', slide())).stdout).toBe(
    'at 500 ms\n' +
      '  id    x  y  width  height  opacity  corners on the stage\n' +
      '  box  25  0      8       8        1  25,0  33,0  33,8  25,8\n',
  );
});

test('a warning appears once, however many workers raise it', async () => {
  const cwd = scratchFolder({ 'scene.ts': sceneModule(`${SLIDE} stage.add(new Text({ text: '\\u{10FFFD}' }));`) });
  const { stdout, stderr } = await run('render scene.ts -o %d.png --duration 2s --workers 2', cwd);
  expect(stdout).toBe('%d.png\n');
  expect(stderr).toMatch(/^kinora: warning: .*10FFFD.*\n$/);
});

test.each([
  ['init scene.ts', 'scene.ts is a file, expected a folder'],
  ['rendr', 'Did you mean render?'],
  ['render scene.ts', '--output'],
  ['render nothing.ts -o a.mp4', 'nothing.ts: there is no such file'],
  ['render scene.ts -o a.mp4 --workers two', 'Expected a number'],
  ['render scene.ts -o a.mp4 --to 5', '--to is "5", expected a unit'],
  ['render scene.ts -o a.mp4 --param title', 'Expected name=value'],
  ['render scene.ts -o a.mp4 --scale 1000', 'the picture would be 64000x16000'],
  ['still scene.ts --at 0,1s -o a.png', 'expected {time} in the name'],
  ['still scene.ts --at 0 -o a.bmp', 'ends in .png'],
])('"%s" is bad usage', async (line, message) => {
  const cwd = slide();
  const { status, stdout, stderr } = await run(line, cwd);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([status, stdout, readdirSync(cwd)]).toEqual([2, '', ['scene.ts']]);
});

test('a scene that waits for ever is a bad scene', async () => {
  const { status, stderr } = await run(
    'inspect a.ts --at 0',
    scratchFolder({ 'a.ts': 'await new Promise(() => {});' }),
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining('nothing will settle')]);
});

test('a job that fails has status 1, and a stack trace only with --verbose', async () => {
  const env = { FFMPEG_PATH: 'no-such-ffmpeg' };
  const plain = await run('render scene.ts -o a.mp4', slide(), env);
  expect([plain.status, /^\s+at /m.test(plain.stderr)]).toEqual([1, false]);
  expect((await run('render scene.ts -o a.mp4 --verbose', slide(), env)).stderr).toMatch(/^\s+at /m);
});

test('doctor checks everything, and says how to mend what is broken', async () => {
  const well = await run('doctor', scratchFolder());
  expect([well.status, well.stdout]).toEqual([0, expect.stringMatching(/^ok +GL .+\nok +ffmpeg .+\nok +fonts .+\n$/)]);
  const { status, stdout } = await run('doctor', scratchFolder(), { FFMPEG_PATH: 'no-such-ffmpeg' });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/BROKEN +ffmpeg .*unset FFMPEG_PATH.*\nok +fonts/)]);
});

test('--version and --help succeed', async () => {
  expect(await kinora(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(await kinora(['render', '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--workers') });
});

test('a render goes on when nobody reads its messages', async () => {
  const cwd = scratchFolder({ 'scene.ts': sceneModule(SLIDE) });
  const { child, result } = startKinora('render scene.ts -o a.mp4 --width 63'.split(' '), { cwd });
  child.stderr.destroy();
  expect(await result).toMatchObject({ status: 0, stdout: 'a.mp4\n' });
});

// util-linux's `script` lends a command a terminal.
test.runIf(process.platform === 'linux')('render shows its progress on a terminal, and clears it', () => {
  const env = { ...process.env, NODE: process.execPath, KINORA: join(packageRoot, 'bin/kinora.js') };
  const command = '"$NODE" "$KINORA" render scene.ts -o a.mp4';
  const { stdout } = spawnSync('script', ['-qec', command, '/dev/null'], { cwd: slide(), env, encoding: 'utf8' });
  expect(stdout).toContain('20%  1/5 frames');
  expect(stdout.split('\x1b[2K').at(-1)).toBe('a.mp4\r\n');
});

test('a path in --param starts at the working folder', async () => {
  const scene = {
    version: 1,
    params: { photo: { type: 'asset' } },
    actors: [{ type: 'image', id: 'a', source: '{{photo}}' }],
  };
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>';
  const cwd = scratchFolder({ 'scenes/a.json': JSON.stringify(scene), 'photos/a.svg': svg });
  const { stdout } = await kinora(['inspect', 'scenes/a.json', '--at=0', '--json', '--param', 'photo=photos/a.svg'], {
    cwd,
  });
  expect(JSON.parse(stdout)[0].actors.a.box).toEqual([0, 0, 30, 20]);
});
