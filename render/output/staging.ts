import { mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { checkWritable, existingAncestor, explainWriteError } from './destination.ts';
import { guardExit } from './exit-guard.ts';

/** Holds files in a hidden folder on their destination's disk, until all of them are whole. */
export class Staging {
  readonly #folder: string;
  /** Where each file is for now, by its final path. */
  readonly #files = new Map<string, string>();
  readonly #unguard: () => void;

  /** `near` is the path of the file to come, or of any one of them. */
  constructor(near: string) {
    try {
      this.#folder = mkdtempSync(join(existingAncestor(near), '.kinora-'));
    } catch (error) {
      throw explainWriteError(near, error);
    }
    this.#unguard = guardExit(() => this.discard());
  }

  /** The absolute path of a working file, which never becomes an output. */
  get scratch(): string {
    return join(this.#folder, 'scratch');
  }

  /** The absolute path to write to, for the file to become `path`. */
  reserve(path: string): string {
    const staged = this.#files.get(path) ?? join(this.#folder, String(this.#files.size));
    this.#files.set(path, staged);
    return staged;
  }

  /** Stages `bytes` as the file `path`. */
  async write(path: string, bytes: Uint8Array | string): Promise<void> {
    try {
      await writeFile(this.reserve(path), bytes);
    } catch (error) {
      throw explainWriteError(path, error);
    }
  }

  /** Moves the files into place and gives their paths. It is synchronous so that no Ctrl-C lands between two of them. */
  commit(): string[] {
    const paths = [...this.#files.keys()];
    try {
      for (const path of paths) checkWritable(path);
      for (const [path, staged] of this.#files) move(staged, path);
      return paths;
    } finally {
      this.discard();
    }
  }

  /** Deletes whatever is still staged. */
  discard(): void {
    this.#unguard();
    try {
      rmSync(this.#folder, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // The failure that led here is the one to report.
    }
  }
}

function move(staged: string, path: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    renameSync(staged, path);
  } catch (error) {
    throw explainWriteError(path, error);
  }
}

/** Writes a file, and the folders above it. It appears whole or not at all. */
export async function writeWhole(path: string, bytes: Uint8Array | string): Promise<void> {
  checkWritable(path);
  const staging = new Staging(path);
  try {
    await staging.write(path, bytes);
    staging.commit();
  } finally {
    staging.discard();
  }
}
