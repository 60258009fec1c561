// What a blur, a shadow and motion blur add to a 1080p frame. Run: npm run build && node bench/blur.js
import { BlurEffect, defineScene, Rectangle, ShadowEffect } from 'kinora';
import { openScene } from 'kinora/render';

const ROUNDS = 7;

/** Moving tiles that fill the frame. */
const tiles = (effects, motionBlur) =>
  defineScene({
    width: 1920,
    height: 1080,
    motionBlur,
    play({ stage }) {
      const wall = stage.add(new Rectangle({ size: [1920, 1080], fill: '#235', effects: effects() }));
      for (let i = 0; i < 40; i++) {
        const tile = new Rectangle({ x: 240 * (i % 8), y: 216 * (i >> 3), size: [180, 160], radius: 24, fill: '#f80' });
        wall.add(tile).ease({ rotationZ: 90 }, 10_000);
      }
    },
  });

const cases = {
  'no blur': tiles(() => []),
  ...Object.fromEntries([4, 20, 100].map((radius) => [`radius ${radius}`, tiles(() => [new BlurEffect({ radius })])])),
  shadow: tiles(() => [new ShadowEffect({ blur: 40 })]),
  '16 samples': tiles(() => [], true),
};

// The least CPU time of a few frames, over all threads, so that other work on the machine counts for little.
const costs = {};
for (const [name, definition] of Object.entries(cases)) {
  const scene = await openScene(definition);
  for (let frame = 0; frame < ROUNDS; frame++) {
    const start = process.cpuUsage();
    await scene.frame(`${frame}f`);
    const { user, system } = process.cpuUsage(start);
    costs[name] = Math.min(costs[name] ?? Infinity, (user + system) / 1000);
  }
  await scene.close();
  console.log(`${name}: ${costs[name].toFixed(0)} ms, ${(costs[name] / costs['no blur']).toFixed(1)} times no blur`);
}
console.log(`radius 100 against radius 4: ${(costs['radius 100'] / costs['radius 4']).toFixed(2)}`);
