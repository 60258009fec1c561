import { lstatSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';

const PLACEHOLDER = /\{([^{}]+)\}/g;
/** What some file system forbids or gives a meaning, what reorders a name on screen, and halves of surrogate pairs. */
const UNSAFE = /[/\\:*?"<>|{}\p{Cc}\p{Cs}\p{Bidi_Control}]/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;
const MAX_NAME_BYTES = 255;

/** Equal for two paths that some file system takes for one file. */
export const fileKey = (path: string): string =>
  resolve(path).normalize('NFD').toLowerCase().toUpperCase().normalize('NFD');

/** A path with `{column}` placeholders. Whatever fills them, the result lies in `folder`. */
export class OutputTemplate {
  /** The folders before the first placeholder. */
  readonly folder: string;
  readonly placeholders: readonly string[];
  readonly #text: string;
  readonly #isStill: boolean;
  /** Whether the job that gets the path reads `%` as the start of a frame number. */
  readonly #isFramePattern: boolean;

  constructor(text: string, isStill: boolean, place: string) {
    this.#text = text;
    this.#isStill = isStill;
    this.#isFramePattern = !isStill && /\.png$/i.test(text);
    const found = [...text.matchAll(PLACEHOLDER)].filter(([, name]) => !this.#isTime(name));
    this.placeholders = found.map(([, name]) => name);
    const refuse = (expected: string): never => {
      throw new InputError(`${place} is ${quote(text)}, expected ${expected}`);
    };
    const last = found.at(-1) ?? refuse('{row} or a column in braces, as in out/{name}.mp4');
    const head = text.slice(0, found[0].index);
    const tail = text.slice(last.index + last[0].length);
    this.folder = dirname(`${this.#isFramePattern ? head.replaceAll('%%', '%') : head}x`);
    if (text.slice(head.length).split(/[/\\]/).includes('..')) refuse('no ".." after a placeholder');
    if (!/\.\w+$/.test(tail)) refuse('an extension after the last placeholder, as in out/{name}.mp4');
    // Otherwise a cell's digits and the counter's could add up to the name of another row's file.
    const counter = isStill ? /\{time\}/ : this.#isFramePattern ? /%\d*d/ : undefined;
    const early = text.slice(0, text.length - tail.length) + /^[\d.]*(\{time\}|%\d*d)?/.exec(tail)![0];
    if (counter?.test(early.replaceAll('%%', ''))) {
      refuse(`the number after the columns and apart from them, as in {name}-${isStill ? '{time}' : '%05d'}.png`);
    }
  }

  /** The path for one row. Characters that a file's name cannot hold become `_`. */
  fill(textOf: (placeholder: string) => string): string {
    const path = this.#text.replace(PLACEHOLDER, (whole, name: string) => {
      if (this.#isTime(name)) return whole;
      const text = textOf(name).trim().normalize('NFC');
      if (text === '') throw new InputError(`column ${quote(name)}: found no value, expected one for the file's name`);
      // Leading dots climb or hide, and Windows drops trailing ones.
      const safe = text.replace(UNSAFE, '_').replace(/^\.+|\.+$/g, (dots) => '_'.repeat(dots.length));
      return this.#isFramePattern ? safe.replaceAll('%', '%%') : safe;
    });
    this.#check(this.#isFramePattern ? path.replaceAll('%%', '%') : path);
    return path;
  }

  #check(path: string): void {
    let reached = this.folder;
    for (const name of relative(this.folder, path).split(sep)) {
      if (WINDOWS_DEVICE.test(name))
        throw new InputError(`${quote(name)} is a device on Windows, expected another name`);
      if (Buffer.byteLength(name) > MAX_NAME_BYTES) {
        throw new InputError(`the name ${quote(name)} is too long, expected at most ${MAX_NAME_BYTES} bytes`);
      }
      reached = join(reached, name);
      if (isLink(reached))
        throw new InputError(`${reached} is a symbolic link, which could lead out of ${this.folder}`);
    }
  }

  #isTime(name: string): boolean {
    return this.#isStill && name === 'time';
  }
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    // Whether a file can be written there is checked with its format.
    return false;
  }
}
