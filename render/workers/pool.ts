import type { Ticks } from '../../src/time/ticks.ts';
import type { Assignment } from './messages.ts';
import { WorkerProcess } from './worker-process.ts';

interface PoolOptions {
  readonly count: number;
  readonly warn: (message: string) => void;
  readonly signal?: AbortSignal;
}

/** One to draw and one to go on with, so that no worker waits for its parent. This also bounds the memory. */
const FRAMES_PER_WORKER = 2;

/**
 * Deals the instants to `count` processes in turn, and yields the encoded frames in order. So each worker only seeks
 * forwards, and a costly stretch of the scene is shared by all. No process is left, however the iteration ends.
 */
export async function* drawInWorkers(
  assignment: Assignment,
  times: Iterable<Ticks>,
  { count, warn, signal }: PoolOptions,
): AsyncGenerator<Uint8Array> {
  signal?.throwIfAborted();
  const workers: WorkerProcess[] = [];
  const stopAll = (): Promise<unknown> => Promise.all(workers.map((worker) => worker.stop()));
  signal?.addEventListener('abort', stopAll);
  try {
    while (workers.length < count) workers.push(new WorkerProcess(warn));
    for (const worker of workers) worker.assign(assignment);
    const underWay: Promise<Uint8Array>[] = [];
    let dealt = 0;
    for (const time of times) {
      const frame = workers[dealt++ % count].draw(time);
      // A failure waits for its frame's turn, so that the earliest is the one reported.
      frame.catch(() => undefined);
      underWay.push(frame);
      if (underWay.length === count * FRAMES_PER_WORKER) yield await underWay.shift()!;
    }
    for (const frame of underWay) yield await frame;
  } finally {
    signal?.removeEventListener('abort', stopAll);
    await stopAll();
  }
}
