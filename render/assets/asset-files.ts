import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';

/** An asset's content. */
export interface AssetData {
  /** What to call it in a message. */
  readonly label: string;
  readonly bytes: Buffer;
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission is denied',
};

/** The one place where an asset's name becomes bytes. */
export class AssetFiles {
  /** The absolute path of each file that was asked for, also those that were missing. */
  readonly paths = new Set<string>();
  readonly #baseDir: string;

  constructor(baseDir: string) {
    this.#baseDir = resolve(baseDir);
  }

  /** Reads a path (relative to the base folder, with either kind of slash), a `file:` URL or a `data:` URL. */
  read(name: string): AssetData {
    if (/^data:/i.test(name)) return readDataUrl(name);
    const path = this.find(name);
    return this.#explaining(name, path, () => ({ label: path, bytes: readFileSync(path) }));
  }

  /** The absolute path of a readable file, for an asset that is too large to read whole. */
  find(name: string): string {
    const path = this.#locate(name);
    this.paths.add(path);
    return this.#explaining(name, path, () => {
      // Reading a pipe or a device might never end.
      if (!statSync(path).isFile()) throw new Error('it is not a file');
      accessSync(path, constants.R_OK);
      return path;
    });
  }

  #explaining<T>(name: string, path: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      const hint = path === name ? '' : ` (the scene says ${quote(name)}; relative paths start at ${this.#baseDir})`;
      throw new InputError(`Cannot read ${path}: ${REASONS[code] ?? message}${hint}`);
    }
  }

  #locate(name: string): string {
    if (/^file:/i.test(name)) {
      try {
        return fileURLToPath(name);
      } catch {
        throw new InputError(`${quote(name)} is not the URL of a local file, expected file:///path/to/file`);
      }
    }
    if (/^[a-z][a-z\d+.-]+:\/\//i.test(name)) {
      throw new InputError(
        `Cannot read ${name}: assets are not fetched from the network. Save it beside the scene and give its path`,
      );
    }
    return resolve(this.#baseDir, name.replaceAll('\\', '/'));
  }
}

function readDataUrl(url: string): AssetData {
  const label = quote(url);
  const comma = url.indexOf(',');
  if (comma < 0) throw new InputError(`${label} has no comma, expected data:TYPE;base64,DATA`);
  // Escapes stand for bytes, which need not be UTF-8.
  const body = Buffer.from(url.slice(comma + 1))
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return { label, bytes: Buffer.from(body, /;base64$/i.test(url.slice(0, comma)) ? 'base64' : 'latin1') };
}
