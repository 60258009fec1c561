import { appendFileSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { batch } from '../../../render/index.ts';
import { kinora, startKinora } from '../../support/cli.ts';
import { listing, scratchFolder } from '../../support/scratch.ts';

const SCENE = `
import { defineScene, Image, Rectangle } from 'kinora';
import { height } from './size.ts';
export default defineScene({
  width: 16, height, fps: 5, duration: 400,
  params: {
    fill: { type: 'color' },
    size: { type: 'number', default: 16 },
    logo: { type: 'asset', default: 'logo.png' },
  },
  play({ stage, params }) {
    if (params.size === 13) process.exit(7);
    stage.add(new Rectangle({ width: params.size, height, fill: params.fill }));
    stage.add(new Image({ source: params.logo, x: 14 }));
  },
});`;

const png = (level) =>
  PNG.sync.write(Object.assign(new PNG({ width: 1, height: 1 }), { data: Buffer.alloc(4, level) }));

function project(rows = 'name,fill\na,red\nb,blue\n') {
  const files = { 'scene.ts': SCENE, 'size.ts': 'export const height = 8;', 'logo.png': png(255), 'rows.csv': rows };
  const cwd = scratchFolder(files);
  const at = (name) => join(cwd, name);
  const run = ({ output = 'out/{name}.png', ...options } = {}) =>
    batch(at('scene.ts'), { data: at('rows.csv'), output: `${cwd}/${output}`, at: 0, ...options });
  const statuses = async (options) => (await run(options)).map(({ status }) => status).join(' ');
  const names = async (options) => (await run({ dryRun: true, ...options })).map(({ output }) => relative(cwd, output));
  return { cwd, at, run, statuses, names };
}

test('each row gets its own picture, and a failed row stops no other', async () => {
  const { at, run } = project('name,fill,logo\na,red,\nb,red,gone.png\nc,blue,\n');
  const rows = await run();
  expect(rows.map(({ status }) => status)).toEqual(['rendered', 'failed', 'rendered']);
  expect(rows[1].error.message).toMatch(/rows\.csv:3: row 2: .*gone\.png/);
  expect(listing(at('out'))).toEqual(['.kinora-batch.jsonl', 'a.png', 'c.png']);
  const corner = (name) => [...PNG.sync.read(readFileSync(at(name))).data.subarray(0, 3)];
  expect([corner('out/a.png'), corner('out/c.png')]).toEqual([
    [255, 0, 0],
    [0, 0, 255],
  ]);
});

test('a row is rendered again only when something that decides it has changed', async () => {
  const { at, statuses } = project();
  const [both, neither] = ['rendered rendered', 'skipped skipped'];
  expect(await statuses({ dryRun: true })).toBe('pending pending');
  expect(await statuses()).toBe(both);
  writeFileSync(at('logo.png'), png(255));
  expect(await statuses()).toBe(neither);
  writeFileSync(at('rows.csv'), 'name,fill\nb,blue\na,green\n');
  expect(await statuses()).toBe('skipped rendered');
  rmSync(at('out/b.png'));
  expect(await statuses()).toBe('rendered skipped');
  writeFileSync(at('out/a.png'), 'something else');
  appendFileSync(at('out/.kinora-batch.jsonl'), 'null\n{"version":1,"outp');
  expect(await statuses()).toBe('skipped rendered');
  expect(await statuses()).toBe(neither);
  writeFileSync(at('logo.png'), png(9));
  expect(await statuses()).toBe(both);
  writeFileSync(at('size.ts'), 'export const height = 6;');
  expect(await statuses()).toBe(both);
  expect(await statuses({ seed: 1, dryRun: true })).toBe('pending pending');
  expect(await statuses({ force: true })).toBe(both);
}, 60_000);

test('every bad cell is named before anything is written', async () => {
  const { cwd, run } = project('name,fill,size\na,red,1\nb,rud,big\n\nc,,2\nd,red,1,5\n');
  const before = listing(cwd);
  const { message } = await run().catch((error) => error);
  expect(message).toMatch(/rows\.csv:3: row 2: column "fill": the value is "rud"/);
  expect(message).toMatch(/rows\.csv:3: row 2: column "size": the value is "big"/);
  expect(message).toMatch(/rows\.csv:5: row 3: column "fill": found no value/);
  expect(message).toMatch(/rows\.csv:6: row 4: "5" is past the last column/);
  expect(listing(cwd)).toEqual(before);
});

test('a cell stays inside the output folder', async () => {
  const { names } = project('name,fill\n..,red\n../up,red\n/root,red\nC:\\a,red\n{time},red\n');
  expect(await names({ output: 'out/{name}/x.png' })).toEqual(
    ['__', '___up', '_root', 'C__a', '_time_'].map((name) => `out/${name}/x.png`),
  );
});

test('a cell is never a frame number', async () => {
  const { at, run } = project('name,fill\n5%d,red\n');
  await run({ at: undefined, output: 'out/{name}-%d.png' });
  expect(listing(at('out'))).toEqual(['.kinora-batch.jsonl', '5%d-0.png', '5%d-1.png']);
});

test.each([
  ['a\nA', 'out/{name}.png', /row 2: row 1 also writes/],
  ['caf\u00e9\ncafe\u0301', 'out/{name}.png', /row 2: row 1 also writes/],
  ['a/b\na:b', 'out/{name}.png', /row 2: row 1 also writes/],
  ['Nul', 'out/{name}.png', /device on Windows/],
  ['x'.repeat(300), 'out/{name}.png', /too long/],
  ['link', 'out/{name}/x.png', /symbolic link/],
  ['logo', '{name}.png', /a file that the batch reads/],
  ['a', 'out/{name}{time}.png', /apart from them/],
  ['a', 'out/{name}/../x.png', /no "\.\." after/],
  ['a', 'out/x.png', /a column in braces/],
])('the names %j in %s are refused', async (cells, output, message) => {
  const { cwd, at, run } = project(`name\n${cells}\n`);
  mkdirSync(at('out'));
  symlinkSync(cwd, at('out/link'));
  await expect(run({ output, params: { fill: 'red' } })).rejects.toThrow(message);
});

const COMMAND = ['batch', 'scene.ts', '--data', 'rows.csv'];

test.each(['png', 'JPG'])('with no instant, a lone %s shows the end', async (type) => {
  const { at, run } = project('name,fill\n5%d,red\n');
  await run({ at: undefined, output: `default/{name}.${type}` });
  await run({ at: 'end', output: `end/{name}.${type}` });
  expect(readFileSync(at(`default/5%d.${type}`))).toEqual(readFileSync(at(`end/5%d.${type}`)));
});

test('workers render videos, and outlive a row that ends its process', async () => {
  const { cwd, at } = project('name,fill,size\na,red,13\nb,red,13\nc,blue,\nd,red,4\n');
  const { status, stdout, stderr } = await kinora([...COMMAND, '-o', 'out/{name}.mp4', '--workers', '2'], { cwd });
  expect(stderr).toMatch(/rows\.csv:2: row 1: its process exited with status 7[^]*2 rendered, 2 failed/);
  expect([status, stdout.trim().split('\n').sort()]).toEqual([1, ['out/c.mp4', 'out/d.mp4']]);
  expect(listing(at('out'))).toEqual(['.kinora-batch.jsonl', 'c.mp4', 'd.mp4']);
}, 60_000);

test.each(['1', '2'])(
  'after Ctrl-C with %s workers, the finished rows stay done',
  async (workers) => {
    const { cwd } = project(`fill\n${'red\n'.repeat(400)}`);
    const args = [...COMMAND, '-o', 'out/{row}.png', '--at', '0', '--workers', workers];
    const { child, result } = startKinora(args, { cwd });
    child.stdout.once('data', () => child.kill('SIGINT'));
    const { status, stdout } = await result;
    expect(status).toBe(130);
    expect(listing(cwd).filter((name) => /\.kinora-(?!batch)/.test(name))).toEqual([]);
    const done = stdout.trim().split('\n').length;
    expect((await kinora([...args, '--dry-run'], { cwd })).stderr).toContain(
      `${400 - done} to render, ${done} up to date`,
    );
  },
  60_000,
);
