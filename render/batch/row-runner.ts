import type { Caller } from '../jobs/caller.ts';
import type { RenderOptions, StillOptions } from '../jobs/options.ts';
import type { Warn } from '../jobs/warnings.ts';

type Plain<Options> = Omit<Options, 'signal' | 'onProgress' | 'onWarning' | 'workers'>;

/** One row's work on a scene that the runner already has. Plain data, so it can go to another process or machine. */
export interface RowJob extends Pick<Caller, 'optionPrefix'> {
  readonly options: Plain<RenderOptions> | Plain<StillOptions>;
}

/** What a row wrote and read. */
export interface RowOutcome {
  readonly files: readonly string[];
  /** Absolute paths, those that were asked for and missing included. */
  readonly assets: readonly string[];
}

export interface RowContext {
  readonly warn: Warn;
  readonly signal?: AbortSignal;
}

/** Somewhere that rows are rendered, one at a time. It must still work after a row has failed. */
export interface RowRunner {
  /** The row's files appear whole or not at all. */
  run(job: RowJob, context: RowContext): Promise<RowOutcome>;
  close(): Promise<void>;
}
