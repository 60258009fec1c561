import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { rm, utimes } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { explainWriteError } from '../output/destination.ts';
import { digest } from './job.ts';

/** In milliseconds. The lifetime leaves room for machines whose clocks disagree. */
const RENEWAL_INTERVAL = 60_000;
const LIFETIME = 600_000;

const CLAIM = /^claim-(\w+)-(\d+)-/;

/**
 * The work folders that one submitter is using. The same command run twice has the same folders, so each submitter
 * keeps a file in them, and the last to leave removes them.
 */
export class Claims {
  readonly #name = `claim-${digest(hostname())}-${process.pid}-${randomUUID()}`;
  readonly #folders = new Set<string>();
  #renewal: NodeJS.Timeout | undefined;

  /** Makes the folder if need be. */
  add(folder: string): void {
    try {
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, this.#name), '');
    } catch (error) {
      throw explainWriteError(folder, error);
    }
    this.#folders.add(folder);
    this.#renewal ??= setInterval(() => this.#renew(), RENEWAL_INTERVAL).unref();
  }

  /** Gives a folder up, and removes it if no other claim holds. */
  async clear(folder: string): Promise<void> {
    // Giving up comes before looking, so of two that leave together, one at least finds itself alone.
    this.#drop(folder);
    // Under its own name, a folder that is half deleted would pass for finished work.
    const rubbish = `${folder}.${randomUUID()}`;
    try {
      if (readdirSync(folder).some((name) => holds(folder, name))) return;
      renameSync(folder, rubbish);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    }
    await rm(rubbish, { recursive: true, force: true, maxRetries: 3 });
  }

  /** Gives up every folder, and leaves what is in them for the next try. */
  release(): void {
    clearInterval(this.#renewal);
    for (const folder of this.#folders) this.#drop(folder);
  }

  #drop(folder: string): void {
    this.#folders.delete(folder);
    try {
      rmSync(join(folder, this.#name));
    } catch {
      // A claim that stays behind lapses.
    }
  }

  #renew(): void {
    const now = new Date();
    for (const folder of this.#folders) utimes(join(folder, this.#name), now, now).catch(() => undefined);
  }
}

/** A claim lapses when it is not renewed, or sooner if its process is known to have gone. */
function holds(folder: string, name: string): boolean {
  const [, host, pid] = CLAIM.exec(name) ?? [];
  if (!host || (host === digest(hostname()) && !isAlive(Number(pid)))) return false;
  const renewed = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Date.now() - renewed < LIFETIME;
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
