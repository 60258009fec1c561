import { createRequire, type SourceMapPayload } from 'node:module';
import { dirname, resolve } from 'node:path';
import type { build as Build, BuildFailure, Message, stop as Stop } from 'esbuild';
import { InputError } from '../../src/errors/errors.ts';
import { LINK, type Bundle } from './bundle.ts';
import { IMPORT_META_DEFINES, linkPlugin, sourcePlugin } from './compile-plugins.ts';
import { messageAt, shortPath } from './place.ts';

// `import` would first scan its source for the names that it exports.
const { build, stop } = createRequire(import.meta.url)('esbuild') as { build: typeof Build; stop: typeof Stop };

const MAX_ERRORS_SHOWN = 5;

/** esbuild has one service process, which must outlive every build in progress and no more. */
let buildsInProgress = 0;

/** Bundles a scene module with all that it imports. `onRead` hears of each file read or sought, even if the build then fails. */
export async function compileModule(file: string, onRead: (file: string) => void): Promise<Bundle> {
  const folder = dirname(file);
  buildsInProgress++;
  try {
    const { outputFiles } = await build({
      stdin: {
        contents: `import * as exported from ${JSON.stringify(file)}; ${LINK}.exported = exported;`,
        resolveDir: folder,
      },
      absWorkingDir: folder,
      outfile: 'bundle.js',
      write: false,
      bundle: true,
      format: 'esm',
      platform: 'node',
      target: `node${process.versions.node}`,
      // The bundle runs as a function's body, where import() has no loader behind it.
      supported: { 'dynamic-import': false },
      sourcemap: 'external',
      define: IMPORT_META_DEFINES,
      plugins: [linkPlugin, sourcePlugin(onRead)],
      logLevel: 'silent',
    });
    const output = (name: string): string => outputFiles.find(({ path }) => path.endsWith(name))!.text;
    return { file, code: output('bundle.js'), map: JSON.parse(output('bundle.js.map')) as SourceMapPayload };
  } catch (cause) {
    const messages = (cause as Partial<BuildFailure>).errors?.slice(0, MAX_ERRORS_SHOWN);
    if (!messages) throw cause;
    for (const message of messages) for (const path of soughtFiles(message, folder)) onRead(path);
    throw new InputError(messages.map((message) => describe(message, file)).join('\n'), { cause });
  } finally {
    if (--buildsInProgress === 0) await stop();
  }
}

/** The files that would satisfy a relative import that was not found. */
function soughtFiles({ text, location }: Message, folder: string): string[] {
  const [, specifier] = /^Could not resolve "(\.\.?\/.*)"$/.exec(text) ?? [];
  if (!specifier || !location) return [];
  const path = resolve(folder, dirname(location.file), specifier);
  const endings = ['', '.ts', '.js', '.json', '/index.ts', '/index.js'];
  return [path.replace(/\.([cm]?)js$/, '.$1ts'), ...endings.map((ending) => path + ending)];
}

function describe({ text, location, notes, detail }: Message, entry: string): string {
  if (detail instanceof InputError) return detail.message;
  const hint = notes.find((note) => note.text.startsWith('Did you mean'));
  const message = text.replace('"link:kinora"', '"kinora"') + (hint ? `. ${hint.text}` : '');
  if (!location || location.file === '<stdin>') return `${shortPath(entry)}: ${message}`;
  const { line, lineText } = location;
  // esbuild counts columns in UTF-8 bytes.
  const column = Buffer.from(lineText).subarray(0, location.column).toString().length + 1;
  return messageAt({ file: resolve(dirname(entry), location.file), line, column, lineText }, message);
}
