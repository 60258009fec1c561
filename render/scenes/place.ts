import { isAbsolute, relative } from 'node:path';

/** A position in the user's code. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly lineText: string;
}

const MAX_EXCERPT = 200;

/** A path as messages show it: relative when it lies under the working folder. */
export function shortPath(path: string): string {
  const short = relative(process.cwd(), path);
  return short === '' || short.startsWith('..') || isAbsolute(short) ? path : short;
}

/** `file:line:column`, which editors and terminals turn into a link. */
export const nameOfPlace = ({ file, line, column }: Place): string => `${shortPath(file)}:${line}:${column}`;

/** A message after its place, with the line of code and a caret beneath. */
export function messageAt(place: Place, message: string): string {
  const heading = `${nameOfPlace(place)}: ${message}`;
  if (place.lineText.trim() === '' || place.lineText.length > MAX_EXCERPT) return heading;
  const number = String(place.line);
  const indent = place.lineText.slice(0, place.column - 1).replace(/[^\t]/g, ' ');
  return `${heading}\n  ${number} | ${place.lineText}\n  ${' '.repeat(number.length)} | ${indent}^`;
}
