import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test, vi } from 'vitest';
import { parseMotionBlur } from '../../bin/motion-blur-option.ts';
import { openScene, render } from '../../render/index.ts';
import { Painter } from '../../render/raster/painter.ts';
import { exposureOf } from '../../src/compositing/motion-blur.ts';
import { defineScene, Rectangle } from '../../src/index.ts';
import { FrameRate } from '../../src/time/frame-rate.ts';
import { toMs } from '../../src/time/ticks.ts';
import { folder } from './raster/drawing.ts';

test.each([
  [false, undefined, [0]],
  [{ samples: 4 }, undefined, [0, 5, 10, 15]],
  [{ samples: 4 }, true, [0, 5, 10, 15]],
  [{ samples: 4 }, parseMotionBlur('360'), [0, 10, 20, 30]],
  [false, parseMotionBlur('90,2'), [0, 5]],
  [true, parseMotionBlur('off'), [0]],
])('%j under %j is exposed at %j ms', (own, override, instants) => {
  expect(exposureOf(0, new FrameRate(25), own, override).map(toMs)).toEqual(instants);
});

test('a bad option is refused', async () => {
  const file = join(folder, 'bad.json');
  writeFileSync(file, JSON.stringify({ version: 1, motionBlur: { samples: 0 } }));
  await expect(openScene(file)).rejects.toThrow(/motionBlur.samples is 0/);
  expect(() => parseMotionBlur('400')).toThrow('shutterAngle is 400');
});

test('frames need one instance, a still one is drawn once, and the smear is exact', async () => {
  const play = vi.fn(({ stage }) => {
    stage.add(new Rectangle({ x: 0, size: [1, 1], fill: 'white' })).ease({ x: 8 }, { duration: 200, easing: 'linear' });
  });
  const motionBlur = { shutterAngle: 360, samples: 4 };
  const scene = await openScene(defineScene({ width: 9, height: 1, fps: 10, background: 'black', motionBlur, play }));
  const paint = vi.spyOn(Painter.prototype, 'paint');
  const rows = [];
  for (const at of [0, 100, 200]) rows.push([...(await scene.frame(at)).data].filter((_, i) => i % 4 === 0).join(' '));
  await scene.close();
  expect(rows).toEqual(['64 64 64 64 0 0 0 0 0', '0 0 0 0 64 64 64 64 0', '0 0 0 0 0 0 0 0 255']);
  expect([play.mock.calls.length, paint.mock.calls.length]).toEqual([1, 9]);
});

test('workers, and stills in reverse, give the same bytes', async () => {
  const file = 'goldens/motion-blur/scene.json';
  const output = join(folder, 'frames');
  await render(file, { output: join(output, '%d.png'), to: '3f', workers: 2 });
  const scene = await openScene(file);
  for (const frame of [2, 1, 0]) {
    const { data } = PNG.sync.read(readFileSync(join(output, `${frame}.png`)));
    expect(data.equals((await scene.frame(`${frame}f`)).data)).toBe(true);
  }
  await scene.close();
}, 60_000);
