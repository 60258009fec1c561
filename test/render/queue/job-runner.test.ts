import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { identifyRenderer } from '../../../render/golden/identity.ts';
import { version } from '../../../render/package.ts';
import { ContentReader } from '../../../render/queue/content.ts';
import { JobRunner } from '../../../render/queue/job-runner.ts';
import { folderOf } from '../../../render/queue/job.ts';
import { SharedRoot } from '../../../render/queue/shared-root.ts';
import { sceneModule, SLIDE } from '../../support/scene-modules.ts';
import { listing, scratchFolder } from '../../support/scratch.ts';

const renderer = await identifyRenderer();
const range = { kind: 'range', recipe: { options: {}, extension: '.png' }, range: { first: 0, end: 2 } };

async function prepare(scene = sceneModule(SLIDE)) {
  const outside = scratchFolder({ 'root/scene.ts': scene, 'other.ts': 'export {};', 'other.svg': '<svg/>' });
  const root = new SharedRoot(join(outside, 'root'));
  const files = await new ContentReader(root).read(['scene.ts']);
  const good = {
    format: 1,
    engine: version,
    renderer,
    scene: 'scene.ts',
    baseDir: '.',
    files,
    output: 'o.png',
    task: range,
  };
  const runner = new JobRunner(root);
  const run = (changes, onProgress = () => undefined) => {
    const job = { ...good, ...changes };
    mkdirSync(join(root.path, folderOf(job)), { recursive: true });
    return runner.run(job, { onProgress, onWarning: () => undefined });
  };
  return { outside, root: root.path, good, run };
}

test('a job is rendered once', async () => {
  const { run } = await prepare();
  expect([await run(), await run()]).toEqual([true, false]);
});

test.each([
  [{ format: 2 }, "the job's format is 2, expected 1"],
  [{ engine: '0.0.1' }, 'engine version is "0.0.1"'],
  [
    { renderer: { ...renderer, 'GL driver': 'another' } },
    /renderer differs: the GL driver is .* "another" at the submitter/,
  ],
  [{ scene: '../other.ts' }, 'scene is "../other.ts", expected a relative path'],
  [{ baseDir: '..' }, 'baseDir is "..", expected a relative path'],
  [{ files: {} }, 'expected digests, with that of the scene'],
  [{ task: { ...range, range: { first: 2, end: 2 } } }, 'task.range'],
  [{ task: { ...range, recipe: { options: {}, extension: '/../x.png' } } }, 'task.recipe.extension'],
  [{ task: { ...range, recipe: { options: { width: -1 }, extension: '.png' } } }, 'width is -1'],
  [{ task: { kind: 'row', options: { output: '../x.mp4' } } }, 'task.options.output'],
  [{ task: { kind: 'row', options: { output: 'x.mp4', workers: 9 } } }, 'option workers'],
])('refuses case %#', async (changes, reason) => {
  await expect((await prepare()).run(changes)).rejects.toThrow(reason);
});

test('no link, import or asset leads out of the root', async () => {
  const linked = await prepare();
  symlinkSync(join(linked.outside, 'other.ts'), join(linked.root, 'link.ts'));
  await expect(linked.run({ scene: 'link.ts', files: { 'link.ts': null } })).rejects.toThrow('leads outside');
  symlinkSync(scratchFolder(), join(linked.root, 'elsewhere'));
  await expect(linked.run({ baseDir: 'elsewhere' })).rejects.toThrow('leads outside');

  const importing = await prepare(sceneModule(SLIDE, { preamble: `import '../other.ts';` }));
  await expect(importing.run()).rejects.toThrow('leads outside');

  const showing = await prepare(
    sceneModule(`stage.add(new Image({ source: '../other.svg' }));`, { preamble: `import { Image } from 'kinora';` }),
  );
  await expect(showing.run()).rejects.toThrow('outside the root');
});

test('a work folder that is a link out of the root is not written to', async () => {
  const { root, run } = await prepare();
  const elsewhere = scratchFolder();
  symlinkSync(elsewhere, join(root, '.kinora-queue'));
  await expect(run()).rejects.toThrow('leads outside');
  // The one entry is the job's empty folder, which `run` made as a submitter would.
  expect(listing(elsewhere)).toHaveLength(1);
});

test('a range whose scene changes while it is drawn is not published', async () => {
  const { root, good, run } = await prepare();
  const edit = () => writeFileSync(join(root, 'scene.ts'), '// edited');
  await expect(run({}, edit)).rejects.toThrow('the content of scene.ts differs');
  expect(listing(join(root, folderOf(good)))).toEqual([]);
});
