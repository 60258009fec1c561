import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openScene } from 'kinora/render';
import { afterAll, expect, test } from 'vitest';
import { packageRoot } from '../../render/package.ts';

// A ```ts block that holds "export default defineScene" is a whole scene: it must compile, play and paint.

const folder = join(packageRoot, 'out', `doc-scenes-${process.pid}`);
const pages = ['README.md', ...readdirSync(join(packageRoot, 'docs')).map((name) => `docs/${name}`)];

mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

const scenes = pages
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) =>
    [...readFileSync(join(packageRoot, page), 'utf8').matchAll(/```ts\n(.*?)```/gs)]
      .filter(([, code]) => code.includes('export default defineScene'))
      .map(([, code], index) => {
        const file = join(folder, `${page.replace(/\W/g, '-')}-${index + 1}.ts`);
        writeFileSync(file, code);
        return { name: `${page}, scene ${index + 1}`, file };
      }),
  );

test.each(scenes)('$name plays', async ({ file }) => {
  const warnings = [];
  const baseDir = join(packageRoot, 'examples');
  const scene = await openScene(file, { width: 160, baseDir, onWarning: (message) => warnings.push(message) });
  try {
    const { data } = await scene.frame('60%');
    expect(new Set(new Uint32Array(Uint8Array.from(data).buffer)).size, 'colours in the frame').toBeGreaterThan(1);
    await scene.frame('end');
    expect(warnings).toEqual([]);
  } finally {
    await scene.close();
  }
});

test('the scenes in the docs, examples/ and goldens/ compile under strict TypeScript', () => {
  const config = {
    extends: '../../tsconfig.json',
    compilerOptions: {
      noEmit: true,
      emitDeclarationOnly: false,
      rootDir: '../..',
      paths: { kinora: ['../../src/index.ts'] },
    },
    include: ['*.ts', '../../examples', '../../goldens'],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  const tsc = join(packageRoot, 'node_modules/typescript/bin/tsc');
  let errors = '';
  try {
    execFileSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' });
  } catch (failure) {
    errors = failure.stdout || String(failure);
  }
  expect(errors).toBe('');
});
