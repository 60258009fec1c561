import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { batch, InputError, render, startWorker } from 'kinora/queue';
import { batch as batchHere, render as renderHere } from 'kinora/render';
import { expect, onTestFinished, test } from 'vitest';
import { sceneModule, SLIDE } from '../../support/scene-modules.ts';
import { listing, scratchFolder } from '../../support/scratch.ts';
import { launch, logged, PASSWORD, startRedis, startWorkers, timestamps, until } from './farm.ts';
import { counter } from './ranges/in-ranges.ts';

const KINORA = fileURLToPath(new URL('../../../bin/kinora.js', import.meta.url));

const svg = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path d="M0 0h8v8z" fill="${fill}"/></svg>`;

const PROJECT = {
  'film/scene.ts': sceneModule(`stage.add(new Image({ source: params.logo, y: top })); ${SLIDE}`, {
    preamble: `import { Image } from 'kinora'; import { top } from './top.ts';`,
    settings: `params: { logo: { type: 'asset', default: 'red.svg' } },`,
  }),
  'film/top.ts': 'export const top = 8;',
  'film/red.svg': svg('red'),
  'film/blue.svg': svg('blue'),
  'rows.csv': 'name,logo\na,red.svg\nb,blue.svg\n',
};

async function workerHere(options) {
  const worker = await startWorker({ onLog: () => undefined, ...options });
  onTestFinished(() => worker.close());
}

test('renders and batches give what they give locally, with the root mounted elsewhere', async () => {
  const root = scratchFolder(PROJECT);
  const mount = join(scratchFolder(), 'mount');
  symlinkSync(root, mount);
  const { url: queue } = await startRedis();
  await startWorkers(queue, [mount, root]);
  const scene = join(mount, 'film/scene.ts');

  const seen = [];
  const result = await render(scene, {
    ...{ queue, root: mount, output: join(mount, 'out.mp4'), fps: 25, rangeFrames: 10 },
    params: { logo: join(mount, 'film/blue.svg') },
    onProgress: ({ done }) => seen.push(done),
  });
  expect(result).toMatchObject({ frames: 25, duration: 1000 });
  expect(timestamps(result.files[0])).toEqual(Array.from({ length: 25 }, (_, frame) => frame / 25));
  expect([seen[0], seen.at(-1)]).toEqual([0, 25]);
  expect(seen).toEqual([...new Set(seen)].sort((a, b) => a - b));

  const data = join(root, 'rows.csv');
  for (const [name, options] of [['{name}/%d.png'], ['{name}-{time}.png', { at: ['0', 'end'] }]]) {
    const remote = await batch(scene, { ...options, queue, root, data, output: join(root, 'remote', name) });
    const local = await batchHere(scene, { ...options, data, output: join(root, 'local', name) });
    expect(remote.map(({ status, error }) => error ?? status)).toEqual(['rendered', 'rendered']);
    const contents = (rows) => rows.flatMap(({ files }) => files.map((file) => readFileSync(file)));
    expect(contents(remote)).toEqual(contents(local));
  }
  expect(listing(join(root, 'remote'))).toEqual(listing(join(root, 'local')));

  const args = ['batch', 'film/scene.ts', '--data=rows.csv', '-o', 'v/{name}.mp4', '--queue', queue, '--root=.'];
  expect(await launch(args, root).result).toMatchObject({ status: 0, stderr: 'kinora: 2 rendered\n' });
  expect(await launch(args, root).result).toMatchObject({ status: 0, stderr: 'kinora: 2 up to date\n' });
});

test('a scene that always fails or crashes ends its job, and the workers go on', async () => {
  const painting = (code) => sceneModule(`stage.add(new Rectangle()).paintContent = () => { ${code} }; ${SLIDE}`);
  const root = scratchFolder({
    'throws.ts': painting(`throw new Error('out of ink');`),
    'exits.ts': painting('process.exit(7);'),
    'good.ts': painting(''),
  });
  const { url: queue } = await startRedis();
  await startWorkers(queue, [root, root]);
  const output = join(root, 'out.mp4');
  const error = await render(join(root, 'throws.ts'), { queue, root, output }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(/throws\.ts:6:\d+: Error: out of ink/);
  await expect(render(join(root, 'exits.ts'), { queue, root, output })).rejects.toThrow('exited with status 7');
  expect(existsSync(output)).toBe(false);
  await expect(render(join(root, 'good.ts'), { queue, root, output })).resolves.toMatchObject({ frames: 5 });
});

test('a job that draws no frame within the time limit fails', async () => {
  const root = scratchFolder({
    'scene.ts': sceneModule(`stage.add(new Rectangle()).paintContent = () => { for (;;); }; ${SLIDE}`),
  });
  const { url: queue } = await startRedis();
  await workerHere({ queue, root, timeLimit: 1000 });
  const job = render(join(root, 'scene.ts'), { queue, root, output: join(root, 'out.gif') });
  await expect(job).rejects.toThrow('no frame was finished in 1 s');
});

test('the submitter is told which file differs at the worker', async () => {
  const [root, copy] = [scratchFolder(PROJECT), scratchFolder(PROJECT)];
  const { url: queue } = await startRedis();
  await workerHere({ queue, root: copy });
  // A worker on another database is no reason to wait.
  await workerHere({ queue: `${queue}/1`, root });
  const submit = () => render(join(root, 'film/scene.ts'), { queue, root, output: join(root, 'out.mp4') });
  for (const name of ['film/scene.ts', 'film/top.ts', 'film/red.svg']) {
    writeFileSync(join(copy, name), `${PROJECT[name]}\n`);
    await expect(submit()).rejects.toThrow(`refused the job: the content of ${name} differs`);
    writeFileSync(join(copy, name), PROJECT[name]);
  }
  await expect(submit()).rejects.toThrow("is that the submitter's root?");
});

test('a worker that differs hands its jobs back, however long the others are busy', async () => {
  const waiting = `while (existsSync(import.meta.dirname + '/gate')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);`;
  const scene = sceneModule(`stage.add(new Rectangle()).paintContent = () => { ${waiting} }; ${SLIDE}`, {
    preamble: `import { existsSync } from 'node:fs';`,
  });
  const [root, stale] = [scratchFolder({ 'scene.ts': scene, gate: '' }), scratchFolder({ 'scene.ts': '' })];
  const { url: queue } = await startRedis();
  const [log, warnings] = [[], []];
  await workerHere({ queue, root: stale, onLog: (line) => log.push(line) });
  await workerHere({ queue, root });
  const options = { queue, root, output: join(root, '%d.png'), rangeFrames: 3 };
  const job = render(join(root, 'scene.ts'), { ...options, onWarning: (message) => warnings.push(message) });
  // Of the two ranges, the good worker holds one. The other is refused more often than it has attempts.
  await Promise.race([job, until(() => expect(log.filter((line) => line.startsWith('refused')).length).toBe(5))]);
  rmSync(join(root, 'gate'));
  expect((await job).files).toHaveLength(5);
  expect(warnings).toEqual([expect.stringContaining('refused the job: the content of scene.ts differs')]);
});

test('the same work may be submitted twice at once', async () => {
  const root = scratchFolder(PROJECT);
  const { url: queue } = await startRedis();
  const workers = await startWorkers(queue, [root]);
  const [scene, output] = [join(root, 'film/scene.ts'), join(root, 'out.mov')];
  const twin = [KINORA, 'render', scene, '-o', output, '--range-frames=3', '--queue', queue, '--root', root];
  // The second runs from start to end while the first stands between its last range and its join.
  const onProgress = ({ done, total }) => done === total && execFileSync(process.execPath, twin, { timeout: 60_000 });
  await render(scene, { queue, root, output, rangeFrames: 3, onProgress });
  expect(timestamps(output)).toHaveLength(5);
  await until(() => expect(logged(workers, 'finished')).toEqual([0, 3]));
  expect(logged(workers, 'started')).toEqual([0, 3]);

  const rows = { queue, root, data: join(root, 'rows.csv'), output: join(root, '{name}.png'), at: '0' };
  const twins = await Promise.all([batch(scene, rows), batch(scene, rows)]);
  expect(twins.flat().map(({ status, error }) => error ?? status)).toEqual(Array(4).fill('rendered'));
  expect(listing(join(root, '.kinora-queue'))).toEqual([]);
});

test('MP4, WebM and ProRes have the frames and the sound of a local render', async () => {
  const root = scratchFolder({ 'scene.json': counter({ audio: 'sweep.wav' }) });
  const ffmpeg = (...args) => execFileSync('ffmpeg', ['-v', 'error', ...args], { cwd: root, encoding: 'utf8' });
  ffmpeg('-f', 'lavfi', '-i', 'aevalsrc=sin(2000*t*t):s=48000:d=2', 'sweep.wav');
  const { url: queue } = await startRedis();
  const log = [];
  await workerHere({ queue, root, onLog: (line) => log.push(line) });
  const scene = join(root, 'scene.json');
  const part = { fps: 25, to: '10f' };
  for (const type of ['mp4', 'webm', 'mov']) {
    const [remote, local] = [join(root, `remote.${type}`), join(root, `local.${type}`)];
    await render(scene, { queue, root, output: remote, rangeFrames: 5, ...part });
    await renderHere(scene, { output: local, workers: 1, ...part });
    expect(log.filter((line) => line.startsWith('finished') && line.includes(type)).length).toBeGreaterThan(1);
    expect(timestamps(remote)).toHaveLength(10);
    expect(timestamps(remote)).toEqual(timestamps(local));
    // Every frame of ProRes is coded by itself, so its pictures are the same bytes too.
    const decoded = (file) => ffmpeg('-i', file, '-map', type === 'mov' ? '0' : '0:a', '-f', 'framecrc', '-');
    expect(decoded(remote)).toContain('audio');
    expect(decoded(remote)).toBe(decoded(local));
  }
});

test('mistakes are found before any job is sent, and no error shows a password', async () => {
  const folder = scratchFolder(PROJECT);
  const root = join(folder, 'film');
  const redis = await startRedis();
  const fail = (options, scene = join(root, 'scene.ts')) =>
    render(scene, { queue: redis.url, root, output: join(root, 'out.mp4'), ...options }).then(
      () => 'no error',
      (error) => inspect(error),
    );
  expect(await fail({ output: join(folder, 'out.mp4') })).toMatch('leads outside the shared root');
  expect(await fail({ params: { logo: join(folder, 'rows.csv') } })).toMatch('leads outside the shared root');
  expect(await fail({}, join(scratchFolder(PROJECT), 'film/scene.ts'))).toMatch('leads outside the shared root');
  expect(await fail({ root: undefined })).toMatch('root is missing');
  expect(await fail({ workers: 2 })).toMatch('workers is for this machine');

  const wrong = await fail({ queue: redis.url.replace(PASSWORD, `${PASSWORD}-not`) });
  const malformed = await fail({ queue: redis.url.replace(PASSWORD, `${PASSWORD}/#`) });
  await redis.kill();
  const absent = await fail({});
  expect(wrong).toMatch(`cannot use Redis at redis://127.0.0.1:${redis.port}: WRONGPASS`);
  expect(malformed).toMatch('queue is not a Redis URL');
  expect(absent).toMatch('ECONNREFUSED');
  expect(wrong + malformed + absent).not.toContain(PASSWORD);
});
