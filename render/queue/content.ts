import { createHash } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import type { SharedRoot } from './shared-root.ts';

/** The SHA-256 of each file, by its name under the root. Null for one that is missing. */
export type Content = Readonly<Record<string, string | null>>;

const MAX_REMEMBERED = 10_000;

/** Digests files under the root. A file is read once for as long as it stays the same, since clips are large. */
export class ContentReader {
  readonly #root: SharedRoot;
  readonly #known = new Map<string, { stamp: string; digest: string }>();

  constructor(root: SharedRoot) {
    this.#root = root;
  }

  async read(names: Iterable<string>): Promise<Content> {
    const entries: [string, string | null][] = [];
    for (const name of [...new Set(names)].sort()) entries.push([name, await this.#digest(this.#root.pathOf(name))]);
    return Object.fromEntries(entries);
  }

  /** The names whose files no longer hold `content`. */
  async changed(content: Content): Promise<string[]> {
    const found = await this.read(Object.keys(content));
    return Object.keys(content).filter((name) => found[name] !== content[name]);
  }

  async #digest(path: string): Promise<string | null> {
    const stamp = stampOf(path);
    if (stamp === undefined) return null;
    const known = this.#known.get(path);
    if (known?.stamp === stamp) return known.digest;
    const hash = createHash('sha256');
    for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
    const digest = hash.digest('hex');
    if (this.#known.size >= MAX_REMEMBERED) this.#known.clear();
    this.#known.set(path, { stamp, digest });
    return digest;
  }
}

/** Changes whenever a file is written or replaced. Nothing, for what is not a file. */
export function stampOf(path: string): string | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : undefined;
  } catch {
    return undefined;
  }
}
