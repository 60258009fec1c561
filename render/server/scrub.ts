import { homedir, tmpdir } from 'node:os';
import { basename, relative, sep } from 'node:path';
import { packageRoot } from '../package.ts';

const MAX_LENGTH = 2000;
/** A stack's frame, or an excerpt of source code with its caret. */
const CODE_LINE = /^\s+(at |\d* *\|)/;
/** A path that starts at a root, a drive or a parent. */
const OUTER_PATH =
  /(?<![\w./\\<>%-]|https?:)(?:file:\/\/|[a-z]:(?=\\)|(?:\.\.[\\/])*\.\.)?(?:[\\/]+[^\s\\/"'`:,;()]+)+/gi;

const escaped = (text: string): string => text.replace(/[^\w/]/g, (sign) => (sign < '\x80' ? `\\${sign}` : sign));

/** A message fit for a client: files under `root` are named from there, others by their last name, and no code shows. */
export function scrub(message: string, root: string): string {
  let text = message
    .slice(0, 10 * MAX_LENGTH)
    .split('\n')
    .filter((line) => !CODE_LINE.test(line))
    .join('\n');
  // Known folders go first and whole, since they may hold spaces.
  for (const folder of [root, relative(process.cwd(), root), packageRoot, process.cwd(), tmpdir(), homedir()]) {
    if (basename(folder) === '') continue;
    const start = `(?<![\\w./-])(?:file://)?${escaped(folder)}`;
    const isServed = folder === root || folder === relative(process.cwd(), root);
    text = text.replace(new RegExp(start + escaped(sep), 'g'), isServed ? '' : sep);
    if (folder.startsWith(sep)) text = text.replace(new RegExp(`${start}(?![\\w.-])`, 'g'), '.');
  }
  return text
    .replace(OUTER_PATH, (path) => (path.endsWith('...') ? '...' : path.split(/[\\/]/).at(-1)!))
    .slice(0, MAX_LENGTH);
}
