import type { SceneSource } from '../scenes/source.ts';
import { Subprocess } from '../workers/subprocess.ts';
import type { RowContext, RowJob, RowOutcome, RowRunner } from './row-runner.ts';

/** From parent to worker. Only the first has the scene. */
export interface RowRequest {
  readonly source?: SceneSource;
  readonly job: RowJob;
}

/** Renders rows in a process of its own. If that dies, one row fails, and the next gets a new process. */
export class ProcessRunner implements RowRunner {
  readonly #source: SceneSource;
  readonly #process = new Subprocess<RowRequest, RowOutcome, string>('row-worker.js', 'its process');

  constructor(source: SceneSource) {
    this.#source = source;
  }

  run(job: RowJob, { warn, signal }: RowContext): Promise<RowOutcome> {
    return this.#process.ask(this.#process.isRunning ? { job } : { job, source: this.#source }, signal, warn);
  }

  close(): Promise<void> {
    return this.#process.close();
  }
}
