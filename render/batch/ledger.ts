import { createHash } from 'node:crypto';
import { appendFileSync, createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { join, relative, resolve } from 'node:path';
import { isRecord } from '../../src/values/value-type.ts';
import { explainWriteError } from '../output/destination.ts';
import { writeWhole } from '../output/staging.ts';

const FILE_NAME = '.kinora-batch.jsonl';
const VERSION = 1;

/** How one output was made. Paths are relative to the ledger's folder. */
interface Entry {
  readonly version: typeof VERSION;
  readonly output: string;
  /** A digest of all that was known before rendering. */
  readonly recipe: string;
  /** The digest of each file that was written, and of each that was read. Null for a missing one. */
  readonly files: Record<string, string | null>;
  readonly assets: Record<string, string | null>;
}

/**
 * The record, in an output folder, of how its files were made. A line is added as each row ends, so a batch that is
 * killed loses none. A line that is torn, or from another version, only means that its row is rendered again.
 */
export class Ledger {
  readonly #folder: string;
  readonly #path: string;
  readonly #entries = new Map<string, Entry>();
  /** Rows share assets, so each is read once for as long as it stays the same. */
  readonly #digests = new Map<string, { stamp: string; digest: string }>();
  #compacted: Promise<void> | undefined;

  private constructor(folder: string) {
    this.#folder = folder;
    this.#path = join(folder, FILE_NAME);
  }

  /** Reads the folder's record, if it has one. Writes nothing. */
  static async open(folder: string): Promise<Ledger> {
    const ledger = new Ledger(folder);
    const text = await readFile(ledger.#path, 'utf8').catch(() => '');
    for (const entry of text.split('\n').flatMap(parseEntry)) ledger.#entries.set(entry.output, entry);
    return ledger;
  }

  /** The output's files, if `recipe` made them and neither they nor their assets have changed since. */
  async currentFiles(output: string, recipe: string): Promise<string[] | undefined> {
    const entry = this.#entries.get(relative(this.#folder, output));
    if (entry?.recipe !== recipe) return undefined;
    for (const [path, digest] of Object.entries({ ...entry.assets, ...entry.files })) {
      if ((await this.#digest(resolve(this.#folder, path))) !== digest) return undefined;
    }
    return Object.keys(entry.files).map((path) => join(this.#folder, path));
  }

  /** Notes a finished row, unless an asset has changed `since` it began: it may have been drawn from either content. */
  async record(
    output: string,
    recipe: string,
    made: Record<'files' | 'assets', readonly string[]>,
    since: number,
  ): Promise<void> {
    const [files, assets] = [await this.#digestAll(made.files), await this.#digestAll(made.assets)];
    for (const path of made.assets) {
      const changed = Math.floor((await stat(path).catch(() => undefined))?.ctimeMs ?? 0);
      if (changed > since && changed <= Date.now()) return;
    }
    const entry: Entry = { version: VERSION, output: relative(this.#folder, output), recipe, files, assets };
    // Rewriting it once a run drops lines that are torn or superseded.
    await (this.#compacted ??= writeWhole(this.#path, [...this.#entries.values()].map(lineOf).join('')));
    try {
      appendFileSync(this.#path, lineOf(entry));
    } catch (error) {
      throw explainWriteError(this.#path, error);
    }
  }

  async #digestAll(paths: readonly string[]): Promise<Entry['files']> {
    const digests: [string, string | null][] = [];
    for (const path of paths) digests.push([relative(this.#folder, path), await this.#digest(resolve(path))]);
    return Object.fromEntries(digests);
  }

  async #digest(path: string): Promise<string | null> {
    try {
      const stats = await stat(path);
      if (!stats.isFile()) return null;
      const stamp = `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
      const known = this.#digests.get(path);
      if (known?.stamp === stamp) return known.digest;
      const hash = createHash('sha256');
      for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
      const digest = hash.digest('base64url');
      this.#digests.set(path, { stamp, digest });
      return digest;
    } catch {
      return null;
    }
  }
}

const lineOf = (entry: Entry): string => `${JSON.stringify(entry)}\n`;

function parseEntry(line: string): Entry[] {
  try {
    const entry = JSON.parse(line) as Entry;
    return entry.version === VERSION && isRecord(entry.files) && isRecord(entry.assets) ? [entry] : [];
  } catch {
    return [];
  }
}
