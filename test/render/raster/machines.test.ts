import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';
import { at, box, color, draw, folder, image, png, quad, rect, swung, text, worstDifference } from './drawing.ts';

describe.runIf(process.platform === 'linux')('in another process', async () => {
  const noise = png('noise.png', 301, 301, (x, y) => [(x * 97) % 256, (y * 57) % 256, (x * y) % 256, 255]);
  const card = rect(-20, -14, 40, 28);
  const items = [
    image(noise, quad(card, at(22, 20, 10), 6)),
    image(noise, quad(card, swung(45, 45, 60))),
    box(quad(card, at(20, 50, 5), 9), '#08f8'),
    text('Hill', swung(5, 35, 30)),
  ];
  const { data: here } = await draw(items);

  // Inside the project, so that the bundle finds its packages.
  mkdirSync('out', { recursive: true });
  const build = mkdtempSync('out/machines-');
  afterAll(() => rmSync(build, { recursive: true }));
  const outfile = join(build, 'draw.mjs');
  const contents = `import { Assets } from './render/assets/assets.ts';
    import { Rasteriser } from './render/raster/rasteriser.ts';
    const list = ${JSON.stringify({ width: 64, height: 64, background: color('black'), items })};
    const assets = await Assets.open({ baseDir: ${JSON.stringify(folder)}, warn: console.error });
    process.stdout.write((await (await Rasteriser.create()).draw(list, assets, list)).data);`;
  buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, packages: 'external', format: 'esm', outfile });
  // Mesa's disk cache ignores a forced vector width, and would hand back shaders that were compiled for another.
  const drawWith = (env) =>
    execFileSync(process.execPath, [outfile], { env: { ...env, MESA_SHADER_CACHE_DISABLE: 'true' } });

  test("Mesa's thread count and vector width change nothing", () => {
    expect(worstDifference(here, drawWith({ LP_NUM_THREADS: '3', LP_NATIVE_VECTOR_WIDTH: '128' }))).toBe(0);
  });

  test.runIf(process.arch === 'x64')('Mesa held to SSE2 is within one level', () => {
    expect(worstDifference(here, drawWith({ GALLIUM_OVERRIDE_CPU_CAPS: 'sse2' }))).toBeLessThanOrEqual(1);
  });
});
