import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';
import { diagnose } from '../../../render/gl/diagnosis.ts';

describe.runIf(process.platform === 'linux')('in a process with no display', () => {
  // Inside the project, so that the bundle finds its packages.
  mkdirSync('out', { recursive: true });
  const folder = mkdtempSync('out/context-');
  afterAll(() => rmSync(folder, { recursive: true }));
  const outfile = join(folder, 'probe.mjs');
  const contents = `import { createContext } from './render/gl/context.ts';
    try { console.log(createContext().driver); } catch (error) { console.log(String(error)); }`;
  buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, packages: 'external', format: 'esm', outfile });
  const run = (env) => spawnSync(process.execPath, [outfile], { env, encoding: 'utf8' }).stdout;

  test('there is a context, on the software driver', () => {
    expect(run({})).toMatch(/llvmpipe/);
  });

  test('a hidden driver is explained', () => {
    expect(run({ __EGL_VENDOR_LIBRARY_FILENAMES: join(folder, 'none.json') })).toMatch(
      /^KinoraError: No WebGL context: .*Run: unset __EGL_VENDOR_LIBRARY_FILENAMES\n$/,
    );
  });
});

const healthy = { platform: 'linux', env: {}, hasLibrary: () => true, hasFile: () => true };
const without = (library) => ({ hasLibrary: (name) => name !== library });

test.each([
  [without('libEGL.so.1'), /libEGL\.so\.1 is missing.*apt-get install -y libegl1/],
  [without('libEGL_mesa.so.0'), /apt-get install -y libegl-mesa0/],
  [{ ...without('libXext.so.6'), loadError: 'libXext.so.6: cannot open shared object file' }, /install -y libxext6/],
  [{ loadError: 'Could not locate the bindings file. Tried:\n a' }, /not been built.*build-essential.*npm rebuild gl$/],
  [{ loadError: "The module 'webgl.node'\nusing NODE_MODULE_VERSION 115" }, /another version of Node.*npm rebuild gl$/],
  [{ loadError: "Cannot find module 'gl'" }, /not installed.*npm install$/],
  [{ loadError: "Cannot find module 'koffi'" }, /npm install koffi$/],
  [{ hasFile: () => false }, /50_mesa\.json is missing.*--reinstall libegl-mesa0$/],
  [{}, /llvmpipe.*libgl1-mesa-dri$/],
  [{ platform: 'darwin', loadError: 'Could not locate the bindings file.' }, /built\. Run: npm rebuild gl$/],
])('the diagnosis names the fault and its fix (%#)', (symptoms, message) => {
  expect(diagnose({ ...healthy, ...symptoms })).toMatch(message);
});
