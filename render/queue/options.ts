import type { BatchOptions } from '../batch/options.ts';
import type { RenderOptions } from '../jobs/options.ts';

/** Where a queue is. */
export interface QueueOptions {
  /** A Redis server: `redis://[user:password@]host[:port][/database]`, or `rediss://` for TLS. */
  queue: string;
  /** Where this machine has the folder that all machines share. Scenes, assets and results are under it. */
  root: string;
}

/** The options of `render` on a queue. */
export interface QueueRenderOptions extends Omit<RenderOptions, 'workers'>, QueueOptions {
  /** About how many frames make one job. Default: two seconds' worth, and at least 30. */
  rangeFrames?: number;
}

/** The options of `batch` on a queue. */
export interface QueueBatchOptions extends Omit<BatchOptions, 'workers'>, QueueOptions {}

/** The options of `startWorker`. */
export interface WorkerOptions extends QueueOptions {
  /** How many milliseconds a worker may be silent before its job goes to another. Default 30,000. */
  lease?: number;
  /** How many milliseconds a job may go without finishing a frame. Default 600,000. */
  timeLimit?: number;
  /** Hears a line as each job starts and ends, and when Redis is lost. Default: print it to stderr. */
  onLog?: (line: string) => void;
}

/** A running worker. */
export interface QueueWorker {
  /** Takes no more jobs, finishes the one in hand, and disconnects. */
  close(): Promise<void>;
}
