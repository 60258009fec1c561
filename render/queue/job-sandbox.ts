import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { packageRoot } from '../package.ts';

/** From a worker to its rendering process: a job as Redis held it, unchecked. */
export interface JobRequest {
  readonly data: unknown;
}

/** What happens during a job. */
export type JobNews = { kind: 'progress'; frames: number } | { kind: 'warning'; message: string };

/** How a job ended. */
export type JobEnd = { kind: 'done'; isNew: boolean } | { kind: 'failure'; reason: string; isRefusal?: boolean };

/** From the rendering process: any amount of news, and then the end. */
export type JobReply = JobNews | JobEnd;

const STDERR = 2;
/** How long the process has to delete what it was writing, in milliseconds. */
const GRACE = 2000;

/**
 * Runs jobs in a child process. A slow frame then cannot keep the worker from renewing its lease, and a scene that
 * crashes or hangs costs one attempt and not the worker.
 */
export class JobSandbox {
  readonly #root: string;
  readonly #timeLimit: number;
  #child: ChildProcess | undefined;

  /** `timeLimit` is how many seconds may pass without a frame. */
  constructor(root: string, timeLimit: number) {
    this.#root = root;
    this.#timeLimit = timeLimit;
  }

  async run(data: unknown, onNews: (news: JobNews) => void): Promise<JobEnd> {
    const child = (this.#child ??= this.#start());
    const { promise: ended, end } = ending();
    const fail = (reason: string): void => {
      this.#child = undefined;
      child.kill('SIGKILL');
      end({ kind: 'failure', reason });
    };
    const watchdog = setTimeout(() => {
      fail(`no frame was finished in ${this.#timeLimit} s (if the scene is that slow, raise the worker's time limit)`);
    }, this.#timeLimit * 1000);
    const onMessage = (reply: JobReply): void => {
      if (reply.kind === 'done' || reply.kind === 'failure') return end(reply);
      if (reply.kind === 'progress') watchdog.refresh();
      onNews(reply);
    };
    const onExit = (status: number | null, killer: string | null): void =>
      fail(`the rendering process ${killer ? `was killed by ${killer}` : `exited with status ${status}`}`);
    const onError = (error: Error): void => fail(`cannot start a rendering process: ${error.message}`);
    child.on('message', onMessage).on('exit', onExit).on('error', onError);
    // Sending fails only to a process that has ended, and its exit says more.
    child.send({ data } satisfies JobRequest, () => undefined);
    try {
      return await ended;
    } finally {
      clearTimeout(watchdog);
      child.off('message', onMessage).off('exit', onExit).off('error', onError);
    }
  }

  async close(): Promise<void> {
    const child = this.#child;
    if (!child) return;
    const timer = setTimeout(() => child.kill('SIGKILL'), GRACE);
    if (child.connected) child.disconnect();
    await once(child, 'exit');
    clearTimeout(timer);
  }

  #start(): ChildProcess {
    const child = fork(join(packageRoot, 'dist', 'queue-worker.js'), [this.#root], {
      execArgv: [],
      env: { ...process.env, KINORA_QUEUE_PASSWORD: undefined },
      stdio: ['ignore', STDERR, STDERR, 'ipc'],
    });
    return child.once('exit', () => {
      if (this.#child === child) this.#child = undefined;
    });
  }
}

/** Node 20 has no Promise.withResolvers. */
function ending(): { promise: Promise<JobEnd>; end: (how: JobEnd) => void } {
  let end!: (how: JobEnd) => void;
  const promise = new Promise<JobEnd>((resolve) => (end = resolve));
  return { promise, end };
}
