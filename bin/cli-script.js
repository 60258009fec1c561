// Finding, parsing and compiling the command line's modules would take a seventh of a thumbnail's time. So it is bundled
// into one script, and V8's bytecode for that is kept beside it. Another build of Node does without it.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

const url = new URL('../dist/cli.script', import.meta.url);
export const SCRIPT = fileURLToPath(url);
export const BYTECODE = `${SCRIPT}.cache`;

/** Compiles the script. `save` gives the contents for BYTECODE, with every function that has been called so far. */
export function loadCli() {
  const source = readFileSync(SCRIPT, 'latin1');
  // V8 checks too little: of the source only its length, and Node 20.19 accepts 20.20's bytecode, and crashes on it. So
  // the bytecode follows the script's first line, which holds its hash, and what tells this build of Node from others.
  const node = [process.version, process.platform, process.arch, statSync(process.execPath).size];
  const stamp = Buffer.from(`${source.slice(0, source.indexOf('\n'))} ${node.join(' ')}\n`);
  const saved = existsSync(BYTECODE) ? readFileSync(BYTECODE) : Buffer.alloc(0);
  const cachedData = stamp.equals(saved.subarray(0, stamp.length)) ? saved.subarray(stamp.length) : undefined;
  const script = new Script(source, { filename: SCRIPT, cachedData });
  return {
    isCached: script.cachedDataRejected === false,
    save: () => Buffer.concat([stamp, script.createCachedData()]),
    async run() {
      // A script cannot load this package for itself, since it is an ES module that awaits.
      const harfBuzz = await import('harfbuzzjs');
      const require = createRequire(url);
      script.runInThisContext()((name) => (name === 'harfbuzzjs' ? harfBuzz : require(name)), url.href);
    },
  };
}
