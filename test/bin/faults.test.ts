import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { sceneModule } from '../support/scene-modules.ts';
import { listing, scratchFolder } from '../support/scratch.ts';

const KINORA = fileURLToPath(new URL('../../bin/kinora.js', import.meta.url));
const GL = createRequire(import.meta.url).resolve('gl');
/** Permissions do not bind the superuser, unless it gives that right up. */
const AS_A_USER = process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-all'] : [];

/** No encoder makes little of this. */
const CONFETTI = sceneModule(`
  for (let i = 0; i < 1024; i++) {
    const fill = \`hsl(\${Math.random() * 360}, 100%, \${Math.random() * 100}%)\`;
    stage.add(new Rectangle({ x: i % 64, y: i >> 6, width: 1, height: 1, fill })).ease({ x: Math.random() * 64 }, { duration: 2000 });
  }`);

/** Loaded before Kinora, it has each context report its loss from its fourth check on. */
const LOSE_CONTEXT = `
  const Module = require('node:module');
  const load = Module._load;
  Module._load = (name, ...rest) => name !== 'gl' ? load(name, ...rest) : (...options) => {
    const gl = require(${JSON.stringify(GL)})(...options);
    const getError = gl.getError.bind(gl);
    let checks = 0;
    return Object.defineProperty(gl, 'getError', { value: () => (++checks > 3 ? 0x9242 : getError()) });
  };`;

/** The processes that have this temporary folder, whoever their parent is by now. */
function processesMarked(folder) {
  const isMarked = (pid) => {
    try {
      return readFileSync(`/proc/${pid}/environ`, 'latin1').includes(`TMPDIR=${folder}\0`);
    } catch {
      return false;
    }
  };
  return readdirSync('/proc').filter((name) => /^\d+$/.test(name) && isMarked(name));
}

/** Runs a command that is to fail, after a line of shell, and checks that it leaves no trace. Gives its message. */
async function failureOf(command, { shell = ':', scene = CONFETTI } = {}) {
  const output = /-o (\S+)/.exec(command)[1];
  const cwd = scratchFolder({ 'scene.ts': scene, 'lose.cjs': LOSE_CONTEXT, [output]: 'earlier' });
  const before = listing(cwd);
  const child = spawn(
    'sh',
    ['-c', `${shell}; exec "$@"`, 'sh', ...AS_A_USER, process.execPath, KINORA, ...command.split(' ')],
    {
      cwd,
      env: { ...process.env, TMPDIR: cwd, NODE_DISABLE_COMPILE_CACHE: '1' },
    },
  );
  let message = '';
  child.stderr.on('data', (text) => (message += text));
  const [status] = await once(child, 'close');
  chmodSync(cwd, 0o700);
  expect(status, message).toBeOneOf([1, 2]);
  expect(message).not.toMatch(/^\s+at .*:\d+:\d+\)$|--verbose/m);
  expect(listing(cwd)).toEqual(before);
  expect(readFileSync(join(cwd, output), 'utf8')).toBe('earlier');
  expect(processesMarked(cwd)).toEqual([]);
  return message;
}

describe.runIf(process.platform === 'linux')('a clear message, no partial file and no process follow', () => {
  // A limit on the size of files fails a write part-way, as a full disk does.
  test.each([
    'still scene.ts --at=0 -o out.png',
    'render scene.ts -o out.mp4 --workers=1',
    'render scene.ts -o out.gif --workers=1',
    'render scene.ts -o %d.png --workers=2',
  ])('a write that fails: %s', async (command) => {
    const message = await failureOf(command, { shell: 'ulimit -f 1; export MESA_SHADER_CACHE_DISABLE=true' });
    expect(message).toMatch(/cannot write .*the file is larger than the system allows|cannot write .*SIGXFSZ/);
  });

  test('a folder that is not writable', async () => {
    const message = await failureOf('render scene.ts -o out.mp4', { shell: 'chmod a-w .' });
    expect(message).toContain('cannot write out.mp4: permission is denied');
  });

  test.each([1, 2])('a lost GL context, with %d workers', async (workers) => {
    const shell = 'export NODE_OPTIONS="--require ./lose.cjs"';
    const message = await failureOf(`render scene.ts -o out.mp4 --workers=${workers}`, { shell });
    expect(message).toContain('the GL context was lost');
  });

  test('a scene that adds actors for ever, in a heap of 512 MB', async () => {
    const scene = sceneModule('for (;;) yield stage.add(new Rectangle()).ease({ x: 1 }, { duration: 1 });');
    const shell = 'export NODE_OPTIONS=--max-old-space-size=512';
    expect(await failureOf('render scene.ts -o out.mp4', { shell, scene })).toMatch(/scene.ts:6:.*100000 actors/);
  });
});
