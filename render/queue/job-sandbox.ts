import { KinoraError } from '../../src/errors/errors.ts';
import { Subprocess } from '../workers/subprocess.ts';
import { reasonOf } from './failure.ts';

/** From a worker to its rendering process: its root, and a job as Redis held it, unchecked. */
export interface JobRequest {
  readonly root: string;
  readonly data: unknown;
}

/** What happens during a job. */
export type JobNews = { kind: 'progress'; frames: number } | { kind: 'warning'; message: string };

/** How a job ended. */
export type JobEnd = { kind: 'done'; isNew: boolean } | { kind: 'failure' | 'refusal'; reason: string };

/**
 * Runs jobs in a child process. A slow frame then cannot keep the worker from renewing its lease, and a scene that
 * crashes or hangs costs one attempt and not the worker.
 */
export class JobSandbox {
  readonly #root: string;
  readonly #timeLimit: number;
  readonly #process = new Subprocess<JobRequest, JobEnd, JobNews>('queue-worker.js', 'the rendering process', {
    KINORA_QUEUE_PASSWORD: undefined,
  });

  /** `timeLimit` is how many milliseconds may pass without a frame. */
  constructor(root: string, timeLimit: number) {
    this.#root = root;
    this.#timeLimit = timeLimit;
  }

  async run(data: unknown, onNews: (news: JobNews) => void): Promise<JobEnd> {
    const patience = new AbortController();
    const fix = "if the scene is that slow, raise the worker's time limit";
    const late = new KinoraError(`no frame was finished in ${this.#timeLimit / 1000} s (${fix})`);
    const watchdog = setTimeout(() => patience.abort(late), this.#timeLimit);
    try {
      return await this.#process.ask({ root: this.#root, data }, patience.signal, (news) => {
        if (news.kind === 'progress') watchdog.refresh();
        onNews(news);
      });
    } catch (error) {
      await this.#process.kill();
      return { kind: 'failure', reason: reasonOf(error) };
    } finally {
      clearTimeout(watchdog);
    }
  }

  close(): Promise<void> {
    return this.#process.close();
  }
}
