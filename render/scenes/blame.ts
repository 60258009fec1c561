import { SourceMap } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { InputError, KinoraError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import { BUNDLE_NAME, type Bundle } from './bundle.ts';
import { messageAt, nameOfPlace, shortPath, type Place } from './place.ts';

const BUNDLE_FRAME = new RegExp(`^\\s+at .*${BUNDLE_NAME}:(\\d+):(\\d+)`, 'gm');
const GENERATED_SOURCE = /^(link:|meta:|<stdin>$)/;
const MAX_CALLERS_SHOWN = 8;

/**
 * Turns what was thrown in or under a scene's code into an InputError that gives the place in the user's own files.
 * An error that the scene's code had no part in is returned as it is.
 */
export function blameScene(thrown: unknown, bundle: Bundle): unknown {
  if (!(thrown instanceof Error)) {
    return new InputError(`${shortPath(bundle.file)}: the scene threw ${quote(thrown)}`, { cause: thrown });
  }
  if (thrown instanceof KinoraError && !(thrown instanceof InputError)) return thrown;
  const places = placesInStack(thrown.stack ?? '', bundle);
  const [place, ...callers] = places;
  if (!place) return thrown;
  const message = thrown instanceof InputError ? thrown.message : `${thrown.name}: ${thrown.message}`;
  const trace = [...new Set(callers.map(nameOfPlace))].slice(0, MAX_CALLERS_SHOWN);
  const lines = [messageAt(place, message), ...trace.map((name) => `  called from ${name}`)];
  return new InputError(lines.join('\n'), { cause: thrown });
}

/** The frames of a stack trace that lie in the user's files, innermost first. */
function placesInStack(stack: string, { file, map }: Bundle): Place[] {
  const sourceMap = new SourceMap(map);
  return [...stack.matchAll(BUNDLE_FRAME)].flatMap(([, line, column]) => {
    const entry = sourceMap.findEntry(Number(line) - 1, Number(column) - 1);
    // The bundler's own code has no mapping, and would borrow that of an earlier line.
    if (!('originalSource' in entry) || entry.generatedLine !== Number(line) - 1) return [];
    if (GENERATED_SOURCE.test(entry.originalSource)) return [];
    const text = map.sourcesContent[map.sources.indexOf(entry.originalSource)] ?? '';
    return {
      file: fileURLToPath(new URL(entry.originalSource, pathToFileURL(file))),
      line: entry.originalLine + 1,
      column: entry.originalColumn + 1,
      lineText: text.split(/\r\n?|\n/)[entry.originalLine] ?? '',
    };
  });
}
