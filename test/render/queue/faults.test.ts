import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { render as renderHere } from 'kinora/render';
import { expect, test } from 'vitest';
import { sceneModule } from '../../support/scene-modules.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { launch, logged, PASSWORD, startRedis, startWorkers, timestamps, until } from './farm.ts';

const RANGES = [0, 10, 20, 30];

/** Forty frames. A worker stops at frame 25, in the third range, for as long as the file `gate` exists. */
const GATED = sceneModule(
  `stage.add(new Rectangle()).paintContent = () => {
    if (Math.round(box.x) !== 25 || !existsSync(gate)) return;
    console.log('at the gate');
    while (existsSync(gate)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
  };
  yield box.ease({ x: 40 }, { duration: 8000, easing: 'linear' });`,
  { preamble: `import { existsSync } from 'node:fs'; const gate = import.meta.dirname + '/gate';` },
);

/** Runs a render on two workers until three ranges are finished and one worker is in the middle of the other. */
async function halfway(output, redisOptions) {
  const root = scratchFolder({ 'scene.ts': GATED, gate: '' });
  const redis = await startRedis(redisOptions);
  const workers = await startWorkers(redis.url, [root, root]);
  const submit = () =>
    launch(['render', 'scene.ts', '-o', output, '--queue', redis.url, '--root=.', '--range-frames=10'], root);
  const submitter = submit();
  const held = () => workers.find((worker) => worker.output.stderr.includes('at the gate'));
  await until(() => expect([logged(workers, 'finished'), Boolean(held())]).toEqual([[0, 10, 30], true]));
  return { root, redis, workers, submit, submitter, held: held(), openGate: () => rmSync(join(root, 'gate')) };
}

async function expectSuccess({ root, workers }, submitter) {
  const result = await submitter.result;
  expect(result, result.stderr).toMatchObject({ status: 0 });
  expect(logged(workers, 'started').filter((first) => first !== 20)).toEqual([0, 10, 30]);
  expect(readdirSync(join(root, '.kinora-queue'))).toEqual([]);
  for (const { stderr } of [result, ...workers.map(({ output }) => output)]) expect(stderr).not.toContain(PASSWORD);
}

async function expectLocalFrames(root) {
  const { files } = await renderHere(join(root, 'scene.ts'), { output: join(root, 'local/%d.png') });
  expect(readdirSync(join(root, 'out'))).toHaveLength(40);
  for (const [index, file] of files.entries())
    expect(readFileSync(join(root, `out/${index}.png`))).toEqual(readFileSync(file));
}

const expectWholeVideo = (root) =>
  expect(timestamps(join(root, 'out.mp4'))).toEqual(Array.from({ length: 40 }, (_, frame) => frame / 5));

test('a worker killed in mid-range', async () => {
  const farm = await halfway('out/%d.png');
  farm.held.child.kill('SIGKILL');
  await until(() => expect(farm.held.child.signalCode).toBe('SIGKILL'));
  await until(() => expect(logged(farm.workers, 'started')).toEqual([0, 10, 20, 20, 30]));
  farm.openGate();
  await expectSuccess(farm, farm.submitter);
  await expectLocalFrames(farm.root);
});

test.each([
  ['keeps', true],
  ['has lost', false],
])('a restart of a Redis that %s its data, while a worker dies too', async (_, durable) => {
  const farm = await halfway('out.mp4', { durable });
  await farm.redis.kill();
  farm.held.child.kill('SIGKILL');
  await until(() => expect(farm.submitter.output.stderr).toMatch(/lost Redis at redis:\/\/127/));
  await farm.redis.start();
  await until(() => expect(logged(farm.workers, 'started')).toEqual([0, 10, 20, 20, 30]));
  farm.openGate();
  await expectSuccess(farm, farm.submitter);
  expectWholeVideo(farm.root);
});

test('a submitter that is killed and comes back', async () => {
  const farm = await halfway('out.mp4');
  farm.submitter.child.kill('SIGKILL');
  await farm.submitter.result;
  const again = farm.submit();
  farm.openGate();
  await expectSuccess(farm, again);
  expect(logged(farm.workers, 'started')).toEqual(RANGES);
  expectWholeVideo(farm.root);
});

test('a worker finishes its range on SIGTERM, and a submitter keeps its ranges on Ctrl-C', async () => {
  const farm = await halfway('out.mp4');
  farm.submitter.child.kill('SIGINT');
  expect(await farm.submitter.result).toMatchObject({ status: 130 });
  farm.held.child.kill('SIGTERM');
  farm.openGate();
  expect(await farm.held.result).toMatchObject({ status: 0 });
  await expectSuccess(farm, farm.submit());
  expect(logged(farm.workers, 'started')).toEqual(RANGES);
  expectWholeVideo(farm.root);
});
