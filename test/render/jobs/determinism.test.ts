import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { openScene, render } from 'kinora/render';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../support/scratch.ts';
import { sceneModule } from '../../support/scene-modules.ts';

const FRAMES = 8;

const step = fc.record({
  property: fc.constantFrom('x', 'y', 'width', 'rotation'),
  duration: fc.integer({ min: 1, max: 330 }),
  delay: fc.integer({ min: 0, max: 70 }),
  easing: fc.constantFrom('linear', 'easeOutCubic', 'easeInOutSine', 'easeOutBounce'),
});

/** Each chain has an actor whose every step is started by the previous one's `completed`, towards a random value. */
const sceneOf = (chains) =>
  sceneModule(
    `stage.add(new Text({ text: String(tint), fontSize: 9, color: '#8f8' })).ease({ x: 20 }, 800);
    for (const steps of ${JSON.stringify(chains)}) {
      const actor = stage.add(new Rectangle({ x: made++ * 9, width: 7, height: 5, fill: 'hsl(' + tint + ' 90% 60%)' }));
      const next = () => {
        if (steps.length === 0) return;
        const to = Math.random() * 12 + (Date.now() % 3);
        const transition = new PropertyTransition({ target: actor, to, ...steps.shift() });
        transition.on('completed', next);
        transition.start();
      };
      next();
    }`,
    { preamble: 'let made = 0; const tint = Math.floor(Math.random() * 360);' },
  );

test('a frame is the same bytes by playing, by seeking, at another rate and in another process', async () => {
  const chains = fc.array(fc.array(step, { minLength: 2, maxLength: 5 }), { minLength: 1, maxLength: 4 });
  const order = fc.shuffledSubarray([...Array(FRAMES).keys()], { minLength: FRAMES });
  const workerCount = fc.integer({ min: 2, max: 3 });
  const property = fc.asyncProperty(chains, fc.nat(), order, workerCount, async (chains, seed, order, workers) => {
    const folder = scratchFolder({ 'scene.ts': sceneOf(chains) });
    const file = join(folder, 'scene.ts');
    const rendered = async (name, options) => {
      const output = join(folder, name, '%d.png');
      const { files } = await render(file, { output, seed, duration: FRAMES * 100, ...options });
      return files.map((frame) => readFileSync(frame, 'base64'));
    };

    const played = await rendered('played', { fps: 10 });
    expect(new Set(played).size).toBeGreaterThan(FRAMES / 2);
    expect(await rendered('workers', { fps: 10, workers })).toEqual(played);
    expect((await rendered('faster', { fps: 30 })).filter((_, frame) => frame % 3 === 0)).toEqual(played);

    const scene = await openScene(file, { seed, fps: 29.97 });
    const sought = await Promise.all(order.map((frame) => scene.encode(frame * 100, 'png'))).finally(scene.close);
    expect(sought.map((png) => png.toString('base64'))).toEqual(order.map((frame) => played[frame]));
  });
  await fc.assert(property, { seed: 2, numRuns: 5 });
});

test('workers give the same frames when the temporary folder cannot hold them', async () => {
  const folder = scratchFolder({
    'scene.json': JSON.stringify({
      version: 1,
      width: 40,
      height: 8,
      actors: [{ type: 'rectangle', id: 'a', size: [8, 8], fill: 'red' }],
      script: [{ ease: 'a', to: { x: 32 }, duration: 300, easing: 'linear' }],
    }),
  });
  const rendered = async (name, workers) => {
    const { files } = await render(join(folder, 'scene.json'), { output: join(folder, name, '%d.png'), workers });
    return files.map((frame) => readFileSync(frame, 'base64'));
  };
  const alone = await rendered('alone', 1);
  vi.stubEnv('TMPDIR', join(folder, 'absent'));
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(new Set(alone).size).toBe(9);
  expect(await rendered('workers', 2)).toEqual(alone);
});
