import { createHash } from 'node:crypto';
import { basename, join, sep } from 'node:path';
import { LRUCache } from 'lru-cache';
import { version } from '../package.ts';
import { FileVersions, type FileVersion, type Job, type JobResult, type Pool } from './pool/pool.ts';

/** About what an entry takes beside its bytes, and what each of its files adds. */
const ENTRY_BYTES = 512;
const FILE_BYTES = 256;
/** For ETags, which outlive their pictures so that a 304 needs no drawing. */
const VALIDATOR_BYTES = 4 * 2 ** 20;

interface Validator {
  readonly etag: string;
  readonly files: readonly FileVersion[];
}

/** What a job comes to. */
export interface Answer {
  /** Missing if the client has them already. */
  readonly bytes?: Buffer;
  /** Missing if a file changed during the job, so that nobody should keep the result. */
  readonly etag?: string;
  /** `shared`: drawn for an identical request that was under way. */
  readonly cache: 'hit' | 'miss' | 'shared';
  readonly warnings?: readonly string[];
}

/** Who is asking. */
export interface Client {
  /** Whether it holds the result with this ETag. */
  has(etag: string): boolean;
  /** Calls back when it stops waiting. */
  onLeave(listener: () => void): void;
}

interface Flight {
  readonly result: Promise<JobResult & { readonly etag?: string }>;
  readonly withdrawal: AbortController;
  waiting: number;
}

/** Stands before the pool, so that nothing is drawn twice while the files that it came from stay the same. */
export class Results {
  readonly #pool: Pick<Pool, 'run'>;
  readonly #root: string;
  readonly #versions = new FileVersions();
  readonly #validators = new LRUCache<string, Validator>({ maxSize: VALIDATOR_BYTES });
  /** By ETag. */
  readonly #bodies: LRUCache<string, Buffer>;
  readonly #flights = new Map<string, Flight>();

  constructor(pool: Pick<Pool, 'run'>, root: string, cacheSize: number) {
    this.#pool = pool;
    this.#root = join(root, sep);
    this.#bodies = new LRUCache({ maxSize: Math.max(1, cacheSize) });
  }

  /** What the cached results take, in bytes. */
  get size(): number {
    return this.#bodies.calculatedSize;
  }

  /** Rejects as the pool does. Failures are not kept. */
  async obtain(job: Job, client: Client): Promise<Answer> {
    const key = keyOf(job);
    const known = this.#validators.get(key);
    if (known && this.#versions.areCurrent(known.files)) {
      const bytes = this.#bodies.get(known.etag);
      if (client.has(known.etag)) return { etag: known.etag, cache: 'hit' };
      if (bytes) return { bytes, etag: known.etag, cache: 'hit' };
    }
    let isShared = this.#flights.has(key);
    let result = await this.#join(key, job, client);
    // That job may have read its files before a change that this client has already seen.
    if (isShared && !(result.isSettled && this.#versions.areCurrent(result.files))) {
      isShared = this.#flights.has(key);
      result = await this.#join(key, job, client);
    }
    const { etag, warnings } = result;
    const bytes = etag !== undefined && client.has(etag) ? undefined : result.bytes;
    return isShared ? { bytes, etag, cache: 'shared' } : { bytes, etag, cache: 'miss', warnings };
  }

  /** A job that still waits for a worker is withdrawn when its last client leaves. */
  #join(key: string, job: Job, client: Client): Flight['result'] {
    const flight = this.#flights.get(key) ?? this.#launch(key, job);
    flight.waiting++;
    client.onLeave(() => {
      if (--flight.waiting === 0) flight.withdrawal.abort();
    });
    return flight.result;
  }

  #launch(key: string, job: Job): Flight {
    const withdrawal = new AbortController();
    const result = this.#pool
      .run(job, withdrawal.signal)
      .then((made) => (made.isSettled ? { ...made, etag: this.#keep(key, made) } : made))
      .finally(() => this.#flights.delete(key));
    const flight = { result, withdrawal, waiting: 0 };
    this.#flights.set(key, flight);
    return flight;
  }

  /** Gives the ETag, which holds nothing of where the folder is, so that servers with the same files agree. */
  #keep(key: string, { bytes, files }: JobResult): string {
    const nameOf = (path: string): string =>
      path.startsWith(this.#root) ? path.slice(this.#root.length) : basename(path);
    const contents = files.map(({ path, digest }) => `${digest} ${nameOf(path)}`).sort();
    const etag = `"${digestOf(JSON.stringify([version, key, contents]))}"`;
    this.#validators.set(key, { etag, files }, { size: ENTRY_BYTES + files.length * FILE_BYTES });
    this.#bodies.set(etag, unshared(bytes), { size: ENTRY_BYTES + bytes.length });
    return etag;
  }
}

const digestOf = (data: string | Uint8Array): string => createHash('sha256').update(data).digest('base64url');

const keyOf = ({ source, ...rest }: Job): string =>
  digestOf(JSON.stringify(['file' in source ? source : digestOf(source.posted), rest]));

/** A view would keep all of a larger buffer alive, uncounted. */
function unshared(bytes: Buffer): Buffer {
  if (bytes.buffer.byteLength <= bytes.length * 1.05) return bytes;
  const copy = Buffer.allocUnsafeSlow(bytes.length);
  copy.set(bytes);
  return copy;
}
