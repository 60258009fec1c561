import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { JobFailure } from './failure.ts';
import type { Job, JobLimits, JobResult, JobSource, SceneDescription } from './jobs.ts';
import { WorkerProcess, type Ending } from './worker-process.ts';

export { JobFailure, type FailureKind, type PassedLimit } from './failure.ts';
export { FileVersions, type FileVersion } from './file-versions.ts';
export type * from './jobs.ts';

/** How a pool is set up. */
export interface PoolOptions {
  /** The folder that holds every scene and asset. */
  readonly root: string;
  /** How many processes draw. Default: one for each core. */
  readonly workers?: number;
  /** How many jobs may wait for a worker. Default 64. */
  readonly queueLimit?: number;
  /** How long a job may keep a worker, in milliseconds. Default 10,000. */
  readonly timeLimit?: number;
  /** A worker's resident memory, in bytes. Default 1 GiB. */
  readonly memoryLimit?: number;
  /** Default: 4096 x 4096 pixels, 10,000 ms and 600 frames. */
  readonly limits?: Partial<JobLimits>;
}

/** A pool at one moment. The counts of jobs and replacements only grow. */
export interface PoolStats {
  /** Those that are warm, whether busy or idle. */
  readonly workers: number;
  readonly busy: number;
  readonly queued: number;
  readonly completed: number;
  readonly failed: number;
  readonly replaced: Readonly<Record<Ending, number>>;
  /** The workers' resident memory in all, in bytes, as each last reported it. */
  readonly rss: number;
}

interface Ticket {
  readonly job: Job;
  resolve(result: Promise<JobResult>): void;
  reject(reason: unknown): void;
}

/** So that a machine on which no worker can start is not kept busy trying. */
const RESTART_PAUSE_MS = 1000;

/** Warm worker processes, each doing one job at a time, and the jobs that wait for them. Close it afterwards. */
export class Pool {
  readonly #options: Required<PoolOptions> & { readonly limits: JobLimits };
  readonly #workers = new Set<WorkerProcess>();
  readonly #queue = new Set<Ticket>();
  readonly #unsettled = new Set<Promise<unknown>>();
  readonly #replaced = { crash: 0, timeout: 0, memory: 0, retired: 0 };
  #completed = 0;
  #failed = 0;
  #closing: Promise<void> | undefined;
  #isStopped = false;

  /** Starts the workers. Jobs may be given at once. */
  constructor(options: PoolOptions) {
    const { workers = availableParallelism(), queueLimit = 64, timeLimit = 10_000, memoryLimit = 2 ** 30 } = options;
    const { pixels = 4096 * 4096, duration = 10_000, frames = 600 } = options.limits ?? {};
    const limits = { pixels, duration, frames };
    this.#options = { root: resolve(options.root), workers, queueLimit, timeLimit, memoryLimit, limits };
    for (let count = 0; count < workers; count++) this.#start();
  }

  /** Resolves once the workers are warm. Rejects if one cannot start. */
  async ready(): Promise<void> {
    const workers = [...this.#workers];
    await Promise.all(workers.map(({ started }) => started));
    for (const { startFailure } of workers) if (startFailure) throw startFailure;
  }

  /** Rejects with a `JobFailure`. `signal` withdraws a job that is still waiting, which rejects with its reason. */
  async run(job: Job, signal?: AbortSignal): Promise<JobResult> {
    signal?.throwIfAborted();
    if (this.#closing) throw new JobFailure('closed', 'the server is stopping');
    const { queueLimit, workers } = this.#options;
    if (this.#queue.size + this.#count('busy') >= queueLimit + workers) {
      const message = `the queue is at its limit of ${queueLimit} waiting requests`;
      throw new JobFailure('queue-full', message, { name: 'queue', max: queueLimit });
    }
    let ticket!: Ticket;
    const result = new Promise<JobResult>((resolve, reject) => this.#queue.add((ticket = { job, resolve, reject })));
    const withdraw = (): void => void (this.#queue.delete(ticket) && ticket.reject(signal?.reason));
    signal?.addEventListener('abort', withdraw);
    this.#unsettled.add(result);
    this.#dispatch();
    try {
      const made = await result;
      this.#completed++;
      return made;
    } catch (failure) {
      if (failure instanceof JobFailure) this.#failed++;
      throw failure;
    } finally {
      this.#unsettled.delete(result);
      signal?.removeEventListener('abort', withdraw);
    }
  }

  /** What a scene declares, and the files that say so. */
  async describe(source: JobSource): Promise<JobResult & { readonly description: SceneDescription }> {
    const result = await this.run({ kind: 'describe', source });
    return { ...result, description: JSON.parse(result.bytes.toString()) as SceneDescription };
  }

  stats(): PoolStats {
    const busy = this.#count('busy');
    return {
      workers: busy + this.#count('idle'),
      busy,
      queued: this.#queue.size,
      completed: this.#completed,
      failed: this.#failed,
      replaced: { ...this.#replaced },
      rss: [...this.#workers].reduce((sum, { rss }) => sum + rss, 0),
    };
  }

  /** Takes no more jobs, finishes those it has, and ends the workers. What is left after `grace` ms fails as `closed`. */
  close(grace = this.#options.timeLimit): Promise<void> {
    return (this.#closing ??= this.#drain(grace));
  }

  async #drain(grace: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([Promise.allSettled(this.#unsettled), new Promise((ring) => (timer = setTimeout(ring, grace)))]);
    clearTimeout(timer);
    this.#isStopped = true;
    this.#failWaiting(new JobFailure('closed', 'the server is stopping'));
    await Promise.all([...this.#workers].map((worker) => worker.stop()));
  }

  #start(): void {
    if (this.#isStopped) return;
    const { root, limits, memoryLimit } = this.#options;
    let worker: WorkerProcess;
    try {
      worker = new WorkerProcess({ root, limits, memoryLimit });
    } catch (error) {
      return this.#startLater(new JobFailure('crash', `cannot start a worker: ${(error as Error).message}`));
    }
    this.#workers.add(worker);
    void worker.started.then(() => this.#dispatch());
    void worker.ended.then((ending) => {
      this.#workers.delete(worker);
      if (this.#isStopped) return;
      this.#replaced[ending]++;
      if (worker.startFailure) this.#startLater(worker.startFailure);
      else this.#start();
    });
  }

  #startLater(failure: JobFailure): void {
    if (this.#count('idle') + this.#count('busy') === 0) this.#failWaiting(failure);
    setTimeout(() => this.#start(), RESTART_PAUSE_MS).unref();
  }

  /** The oldest idle worker goes first, so under a light load one worker's caches serve every job. */
  #dispatch(): void {
    for (const worker of this.#workers) {
      const [ticket] = this.#queue;
      if (!ticket) return;
      if (worker.state !== 'idle') continue;
      this.#queue.delete(ticket);
      ticket.resolve(worker.run(ticket.job, this.#options.timeLimit).finally(() => this.#dispatch()));
    }
  }

  #failWaiting(failure: JobFailure): void {
    for (const ticket of this.#queue) ticket.reject(failure);
    this.#queue.clear();
  }

  #count(state: WorkerProcess['state']): number {
    return [...this.#workers].filter((worker) => worker.state === state).length;
  }
}
