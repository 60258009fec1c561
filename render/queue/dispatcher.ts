import { mkdir } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { JobsOptions, QueueEvents } from 'bullmq';
import { KinoraError } from '../../src/errors/errors.ts';
import type { Warn } from '../jobs/warnings.ts';
import type { Address } from './address.ts';
import { errorOf } from './failure.ts';
import { folderOf, idOf, type Job } from './job.ts';
import { briefly, connect, connectedWorkers, QUEUE_NAME, type Redis } from './redis.ts';
import type { SharedRoot } from './shared-root.ts';

/** A job, and how its submitter can tell that it is done. */
export interface Order {
  readonly job: Job;
  /** Looks in the shared folder, which outlives whatever Redis remembers. */
  readonly isFinished: () => boolean | Promise<boolean>;
  /** Hears how many frames the current attempt has drawn. */
  readonly onFrames?: (count: number) => void;
}

/** In milliseconds. Events bring news at once, so the periodic look only has to notice what was lost. */
const RECONCILE_INTERVAL = 2000;
const NO_WORKER_PATIENCE = 5000;
/** Longer than NFS hides a new file by default. */
const VISIBILITY_PATIENCE = 90_000;

/** How many jobs one submitter keeps in the queue at once: enough to keep a thousand workers fed. */
export const MAX_IN_FLIGHT = 2048;

const ENDED_JOBS = { age: 3600, count: 10_000 };
const JOB_OPTIONS: JobsOptions = {
  attempts: 3,
  backoff: { type: 'exponential', delay: 250 },
  removeOnComplete: ENDED_JOBS,
  removeOnFail: ENDED_JOBS,
};

/** The submitter's side of the queue: it sees jobs through to their files, whatever Redis forgets. */
export class Dispatcher {
  readonly #redis: Redis;
  readonly #root: SharedRoot;
  readonly #events: QueueEvents;
  readonly #warn: Warn;
  readonly #watched = new Map<string, { order: Order; wake: () => void }>();
  readonly #lookout: NodeJS.Timeout;

  static async open(address: Address, root: SharedRoot, warn: Warn): Promise<Dispatcher> {
    const dispatcher = new Dispatcher(await connect(address, warn), address.label, root, warn);
    // Otherwise the first events could be missed, and each would cost a wait for the next look.
    await briefly(dispatcher.#events.waitUntilReady());
    return dispatcher;
  }

  private constructor(redis: Redis, label: string, root: SharedRoot, warn: Warn) {
    this.#root = root;
    this.#redis = redis;
    this.#warn = warn;
    const wake = ({ jobId }: { jobId: string }): void => this.#watched.get(jobId)?.wake();
    this.#events = new redis.bullmq.QueueEvents(QUEUE_NAME, { connection: redis.connection })
      .on('completed', wake)
      .on('failed', wake)
      .on('progress', ({ jobId, data }) => {
        if (typeof data === 'number') this.#watched.get(jobId)?.order.onFrames?.(data);
      })
      // `connect` reports an outage once.
      .on('error', () => undefined);
    this.#lookout = setInterval(() => {
      connectedWorkers(redis.queue).then(
        (names) => names.length === 0 && warn(`no worker is connected to ${label}; waiting for "kinora worker"`),
        () => undefined,
      );
    }, NO_WORKER_PATIENCE);
  }

  /** Resolves once the job's files exist. Rejects with the job's error, or with the signal's reason. */
  async run(order: Order, signal?: AbortSignal): Promise<void> {
    signal?.throwIfAborted();
    const id = idOf(order.job);
    let abandon = (): void => undefined;
    try {
      await new Promise<void>((resolve, reject) => {
        signal?.addEventListener('abort', (abandon = () => reject(signal.reason)));
        this.#follow(id, order, signal).then(resolve, reject);
      });
    } finally {
      signal?.removeEventListener('abort', abandon);
      this.#watched.delete(id);
      // This withdraws a job that still waits. One that a worker holds stays, and its file is kept for next time.
      await briefly(this.#redis.queue.remove(id));
    }
  }

  async close(): Promise<void> {
    clearInterval(this.#lookout);
    await briefly(Promise.all([this.#events.close(), this.#redis.queue.close()]));
  }

  async #follow(id: string, order: Order, signal?: AbortSignal): Promise<void> {
    const { queue } = this.#redis;
    let completedAt: number | undefined;
    for (let isFirstLook = true; !signal?.aborted; isFirstLook = false) {
      const alarm = new AbortController();
      this.#watched.set(id, { order, wake: () => alarm.abort() });
      // The state is read first: a job's file is in place before the job ends.
      const state = await queue.getJobState(id).catch(unlessLoading);
      if (await order.isFinished()) return this.#passOnWarnings(id);
      if (signal?.aborted) return;
      const isLeftOver = isFirstLook && (state === 'failed' || state === 'completed');
      if (isLeftOver) await queue.remove(id);
      if (isLeftOver || state === 'unknown') {
        await mkdir(this.#root.pathOf(folderOf(order.job)), { recursive: true });
        await queue.add(order.job.task.kind, order.job, { ...JOB_OPTIONS, jobId: id }).catch(unlessLoading);
      } else if (state === 'failed') {
        const failed = await queue.getJob(id);
        if (failed) throw errorOf(failed.failedReason);
      } else if (state === 'completed' && Date.now() - (completedAt ??= Date.now()) > VISIBILITY_PATIENCE) {
        throw new KinoraError(`a worker finished, but its file is not in ${folderOf(order.job)} (is the root shared?)`);
      }
      await sleep(RECONCILE_INTERVAL, undefined, { signal: alarm.signal, ref: false }).catch(() => undefined);
    }
  }

  async #passOnWarnings(id: string): Promise<void> {
    const { logs } = await this.#redis.queue.getJobLogs(id).catch(() => ({ logs: [] }));
    for (const message of logs) this.#warn(message);
  }
}

/** A Redis that has just started refuses commands until it has read its data. The next look asks again. */
function unlessLoading(error: unknown): undefined {
  if (error instanceof Error && error.message.startsWith('LOADING')) return undefined;
  throw new KinoraError(`Redis refused a command: ${error instanceof Error ? error.message : String(error)}`);
}
