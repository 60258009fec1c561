// Bundles the TypeScript sources into dist/. The declarations in dist/types come from `tsc`.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import loadWabt from 'wabt';
import { inlinedLicences, inlinePackages } from './inline-packages.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');

const entryPoints = {
  index: 'src/index.ts',
  render: 'render/index.ts',
  worker: 'render/workers/worker.ts',
  'row-worker': 'render/batch/row-worker.ts',
  vitest: 'render/vitest/index.ts',
  'darkroom-worker': 'render/vitest/darkroom-worker.ts',
  'golden-worker': 'render/golden/suite/worker.ts',
  'preview-worker': 'render/preview/worker.ts',
  server: 'render/server/index.ts',
  'server-worker': 'render/server/pool/worker.ts',
  queue: 'render/queue/index.ts',
  'queue-worker': 'render/queue/job-process.ts',
  cli: 'bin/cli.ts',
};

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints,
  outdir: dist,
  bundle: true,
  // Keeps lazy imports lazy, and gives all entry points one copy of the engine.
  splitting: true,
  plugins: [inlinePackages],
  // Unused parts of a package can be left out only of its ES modules.
  mainFields: ['module', 'main'],
  format: 'esm',
  platform: 'node',
  target: 'node20',
  sourcemap: true,
  write: false,
}).catch(() => process.exit(1)); // esbuild has printed the errors.

const page = await build({
  absWorkingDir: join(root, 'render/preview/page'),
  entryPoints: [
    { in: 'index.html', out: 'index' },
    { in: 'main.ts', out: 'page' },
    { in: 'page.css', out: 'page' },
  ],
  outdir: join(dist, 'preview'),
  loader: { '.html': 'copy' },
  bundle: true,
  format: 'esm',
  target: 'es2023',
  write: false,
}).catch(() => process.exit(1));

const wabt = await loadWabt();
const kernels = ['render/output/yuv420.wat', 'render/raster/blit.wat'].map((path) => {
  const assembled = wabt.parseWat(path, readFileSync(join(root, path), 'utf8'));
  assembled.validate();
  return { path: join(dist, `${basename(path, '.wat')}.wasm`), contents: assembled.toBinary({}).buffer };
});

const licences = { path: join(dist, 'THIRD-PARTY-LICENSES.txt'), contents: inlinedLicences(root) };

// Each file is swapped in whole, since a render or a test may be running from dist/ meanwhile.
for (const { path, contents } of [...outputFiles, ...page.outputFiles, ...kernels, licences]) {
  mkdirSync(dirname(path), { recursive: true });
  if (existsSync(path) && readFileSync(path).equals(contents)) continue;
  writeFileSync(`${path}.${process.pid}`, contents);
  renameSync(`${path}.${process.pid}`, path);
}

const current = new Set(outputFiles.map(({ path }) => path));
for (const name of readdirSync(dist)) {
  if (/\.js(\.map)?$/.test(name) && !current.has(join(dist, name))) rmSync(join(dist, name), { force: true });
}
