import { lstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';

/** The folder that all machines share. Each may mount it elsewhere, so jobs name files by their paths below it. */
export class SharedRoot {
  /** Absolute, with no symbolic link in it. */
  readonly path: string;

  constructor(folder: unknown, place = 'root') {
    if (typeof folder !== 'string' || !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
      const found = folder === undefined ? 'missing' : quote(folder);
      throw new InputError(`${place} is ${found}, expected the folder that all machines share`);
    }
    this.path = realpathSync(folder);
  }

  /** What a job calls a path of this machine, which need not exist. Throws if it leads outside the root. */
  nameOf(path: string): string {
    const real = followLinks(resolve(path));
    const realName = real && this.#below(real);
    // A link within the root keeps its own name, so that pointing it at another file counts as a change.
    if (realName) return this.#below(resolve(path)) ?? realName;
    throw new InputError(`${path} leads outside the shared root, expected a path under ${this.path}`);
  }

  /** Where a job's name is on this machine. Throws if it leads outside the root. */
  pathOf(name: string): string {
    return join(this.path, this.nameOf(resolve(this.path, name)));
  }

  #below(path: string): string | undefined {
    const steps = relative(this.path, path).split(sep);
    return steps[0] === '..' || isAbsolute(steps.join(sep)) ? undefined : steps.join('/') || '.';
  }
}

/** Follows the links in as much of a path as exists. A link to nothing has no known end. */
function followLinks(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    const folder = isPresent(path) || dirname(path) === path ? undefined : followLinks(dirname(path));
    return folder && join(folder, basename(path));
  }
}

function isPresent(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}
