// What users store must open in every later release. The fixtures are never edited: a new version adds its own.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { checkGolden } from '../render/golden/check.ts';
import { identifyRenderer } from '../render/golden/identity.ts';
import { openScene } from '../render/index.ts';
import { version } from '../render/package.ts';
import { readJob } from '../render/queue/check-job.ts';
import { JobRunner } from '../render/queue/job-runner.ts';
import { folderOf } from '../render/queue/job.ts';
import { SharedRoot } from '../render/queue/shared-root.ts';
import { pixel } from './render/media/samples.ts';
import { listing, scratchFolder } from './support/scratch.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/formats/${name}`, import.meta.url));
const SCENE = fixture('scene-1.json').toString();
const JOBS = JSON.parse(fixture('jobs-1.json').toString());
const WHITE = [255, 255, 255, 255];

/** At 500 ms the box spans 10 to 18. */
const edgesOf = (frame) => [9, 10, 17, 18].map((x) => pixel(frame, x, 8));

async function halfway(text) {
  const scene = await openScene(join(scratchFolder({ 'scene.json': text }), 'scene.json'));
  try {
    return { ...(await scene.provenance(500)), frame: await scene.frame(500) };
  } finally {
    await scene.close();
  }
}

test('a scene of version 1 plays', async () => {
  const red = [255, 0, 0, 255];
  expect(edgesOf((await halfway(SCENE)).frame)).toEqual([WHITE, red, red, WHITE]);
});

test('a newer scene is refused, with nothing said of its other keys', async () => {
  await expect(halfway('{ "version": 2, "things": [] }')).rejects.toThrow(
    /:1:14: version is 2, expected 1 \(the file was written for a newer Kinora: upgrade to read it\)$/,
  );
});

test('a golden of version 1 passes, and explains a failure', async () => {
  const file = join(scratchFolder({ 'at-500.png': fixture('golden-1.png') }), 'at-500.png');
  const check = ({ frame, state }) => checkGolden('box', frame, file, { state }).message;
  expect(check(await halfway(SCENE))).toBe('box: matches');
  expect(check(await halfway(SCENE.replace('"x": 20', '"x": 22')))).toBe('box: 16 pixels differ; box.x was 10, now 11');
});

test.each(JOBS)('a $task.kind job of format 1 is read and drawn', async (stored) => {
  const root = scratchFolder({ 'scene-1.json': SCENE });
  // A worker draws only what its own engine and renderer submitted, whatever the format.
  const job = { ...readJob(stored), engine: version, renderer: await identifyRenderer() };
  const folder = join(root, folderOf(job));
  mkdirSync(folder, { recursive: true });
  await new JobRunner(new SharedRoot(root)).run(job, { onProgress() {}, onWarning: expect.unreachable });
  const pictures = listing(folder).filter((name) => name.endsWith('.png'));
  const blue = [0, 0, 255, 255];
  expect(pictures.map((name) => edgesOf(PNG.sync.read(readFileSync(join(folder, name)))))).toEqual([
    [WHITE, blue, blue, WHITE],
  ]);
});

test('a newer job is refused', () => {
  expect(() => readJob({ format: 2 })).toThrow(
    'format is 2, expected 1 (it is from a newer Kinora: upgrade this worker)',
  );
});
