import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { isAbsolute, posix, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import { Root, type Confinement } from './confinement.ts';

/** An asset's content. */
export interface AssetData {
  /** What to call it in a message. */
  readonly label: string;
  readonly bytes: Buffer;
}

/** A readable file. */
export interface AssetPlace {
  /** What to call it in a message. */
  readonly label: string;
  /** Absolute. */
  readonly path: string;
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
  readonly #root: Root | undefined;
  readonly #dataOnly: boolean;

  constructor(baseDir: string, { root, dataOnly = false }: Confinement = {}) {
    const folder = root ?? (dataOnly ? baseDir : undefined);
    this.#baseDir = resolve(baseDir);
    this.#root = folder === undefined ? undefined : new Root(folder);
    this.#dataOnly = dataOnly;
  }

  /** Whether messages about an asset must keep to themselves its path, and its content if that is of another kind. */
  isPrivate(name: string): boolean {
    return this.#root !== undefined && !isDataUrl(name);
  }

  /** Whether an asset may hold no code. Under a root, a data URL never may: it can come from a parameter. */
  isDataOnly(name: string): boolean {
    return this.#dataOnly || (this.#root !== undefined && isDataUrl(name));
  }

  /** Reads a path (relative to the base folder, with either kind of slash), a `file:` URL or a `data:` URL. */
  read(name: string): AssetData {
    if (isDataUrl(name)) return readDataUrl(name);
    const place = this.find(name);
    return this.#explaining(name, place, () => ({ label: place.label, bytes: readFileSync(place.path) }));
  }

  /** Finds an asset that is too large to read whole. */
  find(name: string): AssetPlace {
    const faults: unknown[] = [];
    // An accent is one character or two, as the system that saved the name prefers, and Linux tells them apart.
    for (const spelling of new Set([name, name.normalize('NFC'), name.normalize('NFD')])) {
      try {
        return this.#findExactly(spelling);
      } catch (error) {
        faults.push(error);
      }
    }
    throw faults[0];
  }

  #findExactly(name: string): AssetPlace {
    const path = this.#locate(name);
    const place = this.#root ? this.#confine(name, path, this.#root) : { label: path, path };
    this.paths.add(path);
    return this.#explaining(name, place, () => {
      // Reading a pipe or a device might never end.
      if (!statSync(place.path).isFile()) throw new Error('it is not a file');
      accessSync(place.path, constants.R_OK);
      return place;
    });
  }

  #confine(name: string, path: string, root: Root): AssetPlace {
    const written = name.replaceAll('\\', '/');
    const isWhole = isAbsolute(written) || /^file:/i.test(name);
    // A way in from outside would confirm a guess at where the root is.
    const comesIn = isWhole ? this.#dataOnly : !root.stepsTo(resolve(this.#baseDir, highestPoint(written)));
    const steps = comesIn ? undefined : root.stepsTo(path);
    if (!steps) {
      throw new InputError(
        `Cannot read ${quote(name)}: it is hidden or outside the root folder, expected a relative path that stays inside`,
      );
    }
    const label = isWhole ? steps.join('/') : name;
    const real = root.follow(steps);
    if (real !== undefined) return { label, path: real };
    this.paths.add(path);
    throw new InputError(`Cannot read ${label}: there is no such file in the root folder (no link may lead out of it)`);
  }

  #explaining<T>(name: string, { label, path }: AssetPlace, work: () => T): T {
    try {
      return work();
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      // The system's own messages hold the path.
      if (this.#root) throw new InputError(`Cannot read ${label}: ${REASONS[code] ?? (code || message)}`);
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

const isDataUrl = (name: string): boolean => /^data:/i.test(name);

/** The furthest that a relative path climbs on its way: `../..` for `a/../../../b`. */
const highestPoint = (path: string): string => /^(\.\.(\/|$))*/.exec(posix.normalize(path))![0];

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
