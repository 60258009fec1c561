import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { defineScene, Rectangle } from 'kinora';
import { InputError, openScene, render, still } from 'kinora/render';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { encodePng } from '../../../render/output/png.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { sceneModule, SLIDE } from '../../support/scene-modules.ts';
import { RED } from '../output/frames.ts';

function setUp(source = sceneModule(SLIDE), files = {}) {
  const folder = scratchFolder({ 'scene.ts': source, ...files });
  return { folder, scene: join(folder, 'scene.ts'), output: join(folder, 'frames/%d.png') };
}

/** The first column that the white box covers. */
const leftEdge = (file) => PNG.sync.read(readFileSync(file)).data.findIndex((level, at) => at % 4 === 0 && level) / 4;
const numbers = ({ files }) => files.map((file) => parseInt(basename(file)));

const sceneObject = defineScene({
  width: 16,
  height: 8,
  background: '#00f',
  *play({ stage }) {
    yield stage.add(new Rectangle({ id: 'box', width: 8, height: 8, fill: '#f00' })).ease({ x: 8 }, 100);
  },
});

describe('which frames are rendered', () => {
  test('1 s at 5 fps is 5 frames, and the end shows the last pose', async () => {
    const { folder, scene, output } = setUp();
    const progress = [];
    const result = await render(scene, { output, onProgress: ({ done, total }) => progress.push(`${done}/${total}`) });
    expect(result).toMatchObject({ frames: 5, duration: 1000, width: 64, height: 16 });
    expect(result.files.map(leftEdge)).toEqual([0, 10, 20, 30, 40]);
    expect(progress).toEqual(['0/5', '1/5', '2/5', '3/5', '4/5', '5/5']);
    const stills = await still(scene, { at: ['end', 400], output: join(folder, 'at-{time}.png') });
    expect(stills.map((file) => [basename(file), leftEdge(file)])).toEqual([
      ['at-1000.png', 50],
      ['at-400.png', 20],
    ]);
  });

  test.each([
    [{ fps: 25, from: '1.16s', to: '1.24s' }, [29, 30]],
    [{ fps: 25, from: '28f', duration: '1.16s' }, [28]],
    [{ fps: 29.97, from: '1001ms', to: '32f' }, [30, 31]],
    [{ from: '30%', to: '80%' }, [2, 3]],
    [{ duration: 401 }, [0, 1, 2]],
    [{ duration: 400, to: '9s', onWarning() {} }, [0, 1]],
  ])('%j gives the frames %j', async (options, expected) => {
    const { scene, output } = setUp();
    expect(numbers(await render(scene, { output, ...options }))).toEqual(expected);
  });

  test('a scene with no end needs a duration or a last instant', async () => {
    const { scene, output } = setUp(sceneModule(''));
    await expect(render(scene, { output })).rejects.toThrow(/say how long it lasts with duration/);
    expect(numbers(await render(scene, { output, to: '2f' }))).toEqual([0, 1]);
    await expect(render(scene, { output, from: '2f', to: '2f' })).rejects.toThrow('no frame from 400 ms up to 400 ms');
  });
});

describe.each([1, 2])('with %d workers, an earlier file survives', (workers) => {
  test('an error in the scene', async () => {
    const source = sceneModule(`${SLIDE}\nthrow new Error('late');`, { settings: 'duration: 2000,' });
    const { folder, scene } = setUp(source, { 'out.mp4': 'earlier' });
    const error = await render(scene, { output: join(folder, 'out.mp4'), workers }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain('scene.ts:7:7: Error: late');
    expect(readdirSync(folder)).toEqual(['out.mp4', 'scene.ts']);
    expect(readFileSync(join(folder, 'out.mp4'), 'utf8')).toBe('earlier');
  });

  test.each(['0.png', 'out.mp4'])('an abort, as %s', async (name) => {
    const { folder, scene } = setUp(undefined, { [name]: 'earlier' });
    const controller = new AbortController();
    const reason = new Error('enough');
    const onProgress = ({ done }) => done === 3 && controller.abort(reason);
    const output = join(folder, name.replace('0', '%d'));
    const job = render(scene, { output, workers, duration: '1000s', onProgress, signal: controller.signal });
    await expect(job).rejects.toBe(reason);
    expect(readdirSync(folder)).toEqual([name, 'scene.ts']);
    expect(readFileSync(join(folder, name), 'utf8')).toBe('earlier');
  });
});

test('a JSON scene finds its assets beside it, in workers too', async () => {
  const actors = [{ type: 'image', source: 'art/red.png', x: 2, width: 4, height: 4 }];
  const folder = scratchFolder({
    'scene.json': JSON.stringify({
      version: 1,
      width: 8,
      height: 4,
      fps: 2,
      duration: 1000,
      background: '#000',
      actors,
    }),
    'art/red.png': encodePng(RED),
  });
  const { files } = await render(join(folder, 'scene.json'), { output: join(folder, '%d.png'), workers: 2 });
  expect(files.map(leftEdge)).toEqual([2, 2]);
});

test('transparent frames have no dark halo', async () => {
  const { scene, output } = setUp(sceneModule('Object.assign(box, { x: 9, y: 4, rotation: 5, opacity: 0.5 });'));
  const { files } = await render(scene, { output, to: '1f', transparent: true });
  const { data } = PNG.sync.read(readFileSync(files[0]));
  expect(new Set(data.filter((_, at) => at % 4 === 3)).size).toBeGreaterThan(5);
  expect(new Set(data.filter((_, at) => at % 4 < 3 && data[at | 3] > 0))).toEqual(new Set([255]));
});

test('stills are written all or none', async () => {
  const { folder, scene } = setUp(sceneModule(`${SLIDE}\nthrow new Error('late');`));
  await expect(still(scene, { at: [0, 2000], output: join(folder, '{time}.png') })).rejects.toThrow('late');
  expect(readdirSync(folder)).toEqual(['scene.ts']);
});

test.each([
  [{ worker: 2 }, 'there is no option "worker" (did you mean "workers"?)'],
  [{ workers: 0 }, 'workers is 0, expected a whole number from 1'],
  [{ width: 10, scale: 2 }, 'width and scale are both given'],
  [{ from: '5' }, 'from is "5", expected a unit'],
  [{ fps: 0 }, 'fps is 0'],
  [{ output: undefined }, 'output is undefined, expected a path'],
  [{ output: 'a.avi' }, 'output is "a.avi"'],
])('%j is refused before the scene is read', async (options, message) => {
  await expect(render('missing.ts', { output: 'a.mp4', ...options })).rejects.toThrow(message);
});

describe('a scene object', () => {
  test('is drawn at any size, with or without its background', async () => {
    const scene = await openScene(sceneObject, { width: 4, transparent: true });
    const { width, height, data } = await scene.frame('end');
    expect([width, height, await scene.duration()]).toEqual([4, 2, 100]);
    expect([...data.subarray(0, 4), ...data.subarray(12, 16)]).toEqual([0, 0, 0, 0, 255, 0, 0, 255]);
    expect(PNG.sync.read(await scene.encode('end', 'png')).data).toEqual(data);
    await scene.close();
    await expect(scene.frame(0)).rejects.toThrow('closed');
  });

  test('cannot go to workers', async () => {
    await expect(render(sceneObject, { output: 'a.mp4', workers: 2 })).rejects.toThrow("give the scene's path");
  });
});
