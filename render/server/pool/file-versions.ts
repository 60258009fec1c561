import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync, statSync, type Stats } from 'node:fs';

/** A file's content at some moment. */
export interface FileVersion {
  /** Absolute. */
  readonly path: string;
  /** SHA-256 in hexadecimal, or `missing`. */
  readonly digest: string;
}

const MISSING = 'missing';
const REMEMBERED_FILES = 10_000;
const CHUNK_BYTES = 2 ** 18;

/** A file system's clock is coarse, so a file written this recently could be written again with the same times. */
const CLOCK_GRAIN_MS = 20;
/** Likewise, where times are kept in whole seconds. */
const COARSE_CLOCK_GRAIN_MS = 2000;

/** Digests of files. Asking again costs one `stat`, unless the file has changed. */
export class FileVersions {
  readonly #known = new Map<string, { readonly stamp: string; readonly digest: string }>();

  /** The file as it is now. */
  of(path: string): FileVersion {
    const stats = statOf(path);
    if (!stats) return { path, digest: MISSING };
    const stamp = [stats.dev, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
    const known = this.#known.get(path);
    if (known?.stamp === stamp) return { path, digest: known.digest };
    const grain = stats.ctimeMs % 1000 === 0 ? COARSE_CLOCK_GRAIN_MS : CLOCK_GRAIN_MS;
    const isAtRest = Math.abs(Date.now() - stats.ctimeMs) > grain;
    const digest = digestOf(path);
    this.#known.delete(path);
    if (isAtRest && digest !== MISSING) this.#known.set(path, { stamp, digest });
    if (this.#known.size > REMEMBERED_FILES) this.#known.delete(this.#known.keys().next().value!);
    return { path, digest };
  }

  /** Whether every file still has that content. */
  areCurrent(files: readonly FileVersion[]): boolean {
    return files.every(({ path, digest }) => this.of(path).digest === digest);
  }
}

/** Whether the file was last written between `time`, from `Date.now()`, and now. */
export function changedSince(path: string, time: number): boolean {
  const changed = statOf(path)?.ctimeMs ?? -Infinity;
  return changed >= time - CLOCK_GRAIN_MS && changed <= Date.now() + CLOCK_GRAIN_MS;
}

function statOf(path: string): Stats | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

/** In chunks, since a clip may be larger than memory. */
function digestOf(path: string): string {
  const [hash, chunk] = [createHash('sha256'), Buffer.allocUnsafe(CHUNK_BYTES)];
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    for (let length; (length = readSync(file, chunk)) > 0;) hash.update(chunk.subarray(0, length));
    return hash.digest('hex');
  } catch {
    return MISSING;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
