// Node takes longer to find, read and link a small package's files than to run them, so the build copies these in.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';

/** Plain JavaScript that every command loads, or that `require` cannot. None may read a file of its own, or appear in Kinora's API. */
const INLINED = new Set([
  'bezier-easing',
  'colord',
  'commander',
  'fastest-levenshtein',
  'gl-matrix',
  'image-meta',
  'jsonc-parser',
  'linebreak',
  'pixelmatch',
  'svgpath',
  'unicode-trie',
]);

/** An esbuild plugin that bundles those packages, and leaves every other to be loaded from node_modules. */
export const inlinePackages = {
  name: 'inline-packages',
  setup(build) {
    build.onResolve({ filter: /^[@\w]/ }, ({ path, kind }) => {
      if (kind === 'entry-point' || INLINED.has(path.split('/')[0])) return undefined;
      // An ES module has no `require`.
      return kind === 'require-call' && isBuiltin(path) ? { path, namespace: 'builtin' } : { path, external: true };
    });
    build.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `import builtin from '${path}'; module.exports = builtin;`,
    }));
  },
};

/** The licences of the inlined packages, which have to go wherever their code does. */
export function inlinedLicences(root) {
  const notices = [...INLINED].map((name) => {
    const folder = join(root, 'node_modules', name);
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} has no licence file, so it cannot be inlined`);
    return `${name}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
  });
  return Buffer.from(notices.join(`\n${'-'.repeat(80)}\n\n`));
}
