import type { Ticks } from '../../src/time/ticks.ts';
import type { Assignment } from './messages.ts';
import { FRAMES_PER_WORKER, WorkerProcess, type Pickup } from './worker-process.ts';

interface PoolOptions {
  readonly count: number;
  readonly warn: (message: string) => void;
  readonly signal?: AbortSignal;
}

/**
 * Deals the instants to `count` processes in turn, and yields the encoded frames in order. So each worker only seeks
 * forwards, and a costly stretch of the scene is shared by all. No process is left, however the iteration ends.
 * A frame's bytes may be written over once the one after next is asked for.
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
    const roomFor = alternatingRoom();
    const underWay: Promise<Pickup>[] = [];
    let dealt = 0;
    for (const time of times) {
      const frame = workers[dealt++ % count].draw(time);
      // A failure waits for its frame's turn, so that the earliest is the one reported.
      frame.catch(() => undefined);
      underWay.push(frame);
      if (underWay.length === count * FRAMES_PER_WORKER) yield (await underWay.shift()!)(roomFor);
    }
    for (const frame of underWay) yield (await frame)(roomFor);
  } finally {
    signal?.removeEventListener('abort', stopAll);
    await Promise.all(workers.map((worker) => worker.close()));
  }
}

/** Two buffers take turns, so that one is written out while the other is filled. */
function alternatingRoom(): (length: number) => Uint8Array {
  let [front, back] = [Buffer.alloc(0), Buffer.alloc(0)];
  return (length) => {
    [front, back] = [back.length < length ? Buffer.allocUnsafe(length) : back, front];
    return front.subarray(0, length);
  };
}
