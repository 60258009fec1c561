// Bundles the TypeScript sources into dist/. The declarations in dist/types come from `tsc`.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import loadWabt from 'wabt';
import { SCRIPT } from './cli-script.js';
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
};

const options = {
  absWorkingDir: root,
  bundle: true,
  plugins: [inlinePackages],
  // Unused parts of a package can be left out only of its ES modules.
  mainFields: ['module', 'main'],
  platform: 'node',
  target: 'node20',
  write: false,
};

/** For a failed build, whose errors esbuild has printed. */
function giveUp(error) {
  if (!error.errors) throw error;
  process.exit(1);
}

const { outputFiles } = await build({
  ...options,
  entryPoints,
  outdir: dist,
  // Keeps lazy imports lazy, and gives all entry points one copy of the engine.
  splitting: true,
  format: 'esm',
  sourcemap: true,
}).catch(giveUp);

const commands = await build({
  ...options,
  entryPoints: ['bin/cli.ts'],
  format: 'cjs',
  minifyWhitespace: true,
  lineLimit: 120,
  // Each import() becomes a call that runs the module on first need.
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'scriptUrl' },
}).catch(giveUp);
// esbuild escapes other characters everywhere but in regular expressions. ASCII needs no decoding.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
const code = `(function (require, scriptUrl) {\n${commands.outputFiles[0].text.replace(/[\x80-\uffff]/g, escaped)}})`;
const cli = { path: SCRIPT, contents: Buffer.from(`// ${createHash('sha256').update(code).digest('hex')}\n${code}\n`) };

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
}).catch(giveUp);

const wabt = await loadWabt();
const kernels = ['render/output/scanlines.wat', 'render/output/yuv420.wat', 'render/raster/blit.wat'].map((path) => {
  const assembled = wabt.parseWat(path, readFileSync(join(root, path), 'utf8'));
  assembled.validate();
  return { path: join(dist, `${basename(path, '.wat')}.wasm`), contents: assembled.toBinary({}).buffer };
});

const licences = { path: join(dist, 'THIRD-PARTY-LICENSES.txt'), contents: inlinedLicences(root) };

// Each file is swapped in whole, since a render or a test may be running from dist/ meanwhile.
for (const { path, contents } of [...outputFiles, cli, ...page.outputFiles, ...kernels, licences]) {
  mkdirSync(dirname(path), { recursive: true });
  if (existsSync(path) && readFileSync(path).equals(contents)) continue;
  writeFileSync(`${path}.${process.pid}`, contents);
  renameSync(`${path}.${process.pid}`, path);
}

const current = new Set(outputFiles.map(({ path }) => path));
for (const name of readdirSync(dist)) {
  if (/\.js(\.map)?$/.test(name) && !current.has(join(dist, name))) rmSync(join(dist, name), { force: true });
}

// `inspect` takes a scene through most of the engine, and needs neither GL nor ffmpeg.
execFileSync(process.execPath, ['bin/save-bytecode.js', 'inspect', 'examples/social-preview.json'], { cwd: root });
