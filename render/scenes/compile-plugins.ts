import { readFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { dirname, extname, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Loader, Plugin } from 'esbuild';
import * as engine from '../../src/index.ts';
import { LINK } from './bundle.ts';
import { shortPath } from './place.ts';
import { readTextFile } from './text-file.ts';

const META = '__importMeta';

/** Points whatever asks for a file's own location at an import that `sourcePlugin` adds to that file. */
export const IMPORT_META_DEFINES = {
  'import.meta': META,
  __dirname: `${META}.dirname`,
  __filename: `${META}.filename`,
};

const LOADERS: Record<string, Loader> = {
  '.ts': 'ts',
  '.mts': 'ts',
  '.cts': 'ts',
  '.js': 'js',
  '.mjs': 'js',
  '.cjs': 'js',
  '.json': 'json',
  '.txt': 'text',
};

const requireAtRunTime = (id: string): string => `module.exports = ${LINK}.require(${JSON.stringify(id)});`;

/** Leaves `kinora`, Node's built-ins and native add-ons to the running process, without an import statement. */
export const linkPlugin: Plugin = {
  name: 'link',
  setup(build) {
    build.onResolve({ filter: /^[a-z]/ }, ({ path }) =>
      path === 'kinora' || isBuiltin(path) ? { path, namespace: 'link' } : undefined,
    );
    // Naming each export makes a misspelt import an error with a place, instead of undefined.
    build.onLoad({ filter: /^kinora$/, namespace: 'link' }, () => ({
      contents: `export const { ${Object.keys(engine).join(', ')} } = ${LINK}.engine;`,
    }));
    build.onLoad({ filter: /./, namespace: 'link' }, ({ path }) => ({ contents: requireAtRunTime(path) }));
    build.onLoad({ filter: /\.node$/, namespace: 'file' }, ({ path }) => ({ contents: requireAtRunTime(path) }));
  },
};

/** Reads source files in UTF-8 or UTF-16 and with any case of extension, and gives each its own `import.meta`. */
export const sourcePlugin = (onRead: (file: string) => void): Plugin => ({
  name: 'source',
  setup(build) {
    build.onLoad({ filter: /./, namespace: 'file' }, async ({ path }) => {
      onRead(path);
      const loader = LOADERS[extname(path).toLowerCase()];
      if (!loader) return undefined;
      // A package is not the user's to save again, so it is read as leniently as Node reads it.
      const isInstalled = path.split(sep).includes('node_modules');
      const text = await (isInstalled ? readFile(path, 'utf8') : readTextFile(path, shortPath(path)));
      const asksForLocation = (loader === 'ts' || loader === 'js') && /import\.meta|__dirname|__filename/.test(text);
      // Imports are hoisted, so one at the end moves no line or column.
      return { loader, contents: asksForLocation ? `${text}\nimport ${META} from 'kinora:meta';` : text };
    });
    build.onResolve({ filter: /^kinora:meta$/ }, ({ importer }) => ({ path: importer, namespace: 'meta' }));
    build.onLoad({ filter: /./, namespace: 'meta' }, ({ path }) => ({
      loader: 'json',
      contents: JSON.stringify({ url: pathToFileURL(path).href, dirname: dirname(path), filename: path }),
    }));
  },
});
