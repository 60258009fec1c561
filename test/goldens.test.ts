import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openScene } from 'kinora/render';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { packageRoot } from '../render/package.ts';

const root = join(packageRoot, 'goldens');

test.each(readdirSync(root))('goldens/%s', async (name) => {
  const files = readdirSync(join(root, name));
  const times = files.flatMap((file) => /^at-([\d.]+)\.png$/.exec(file)?.[1] ?? []);
  expect(times).not.toEqual([]);
  const scene = await openScene(
    join(
      root,
      name,
      files.find((file) => /^scene\.(ts|json)$/.test(file)),
    ),
  );
  try {
    for (const time of times) {
      const golden = PNG.sync.read(readFileSync(join(root, name, `at-${time}.png`)));
      const { width, height, data } = await scene.frame(Number(time));
      expect([width, height]).toEqual([golden.width, golden.height]);
      // This threshold lets through one level in each channel, which is what another CPU may round differently.
      const differing = pixelmatch(golden.data, data, undefined, width, height, { threshold: 0.006, includeAA: true });
      expect(differing, `pixels that differ at ${time} ms`).toBe(0);
    }
  } finally {
    await scene.close();
  }
});
