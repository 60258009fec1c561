import type { FailureKind, PassedLimit } from './failure.ts';
import type { JobLimits, JobResult } from './jobs.ts';

/** What a worker is started with. */
export interface Setup {
  /** Absolute. */
  readonly root: string;
  readonly limits: JobLimits;
  /** In bytes. */
  readonly memoryLimit: number;
  /** The worker's own temporary folder, which the pool removes. */
  readonly scratch: string;
}

/** How a job ended. */
export type Outcome =
  | { readonly result: JobResult }
  | { readonly failure: { readonly kind: FailureKind; readonly message: string; readonly limit?: PassedLimit } };

/** A worker says `ready` once, and then answers each job. One that `isSpent` must be given no other. */
export type Reply =
  | { readonly kind: 'ready'; readonly rss: number }
  | ({ readonly kind: 'answer'; readonly rss: number; readonly isSpent: boolean } & Outcome);

/** The descriptor on which a worker's watchdog says that it is ending the worker for its memory. */
export const ALARM_FD = 4;
