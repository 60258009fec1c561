import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { KinoraError } from '../../src/errors/errors.ts';
import { packageRoot } from '../package.ts';
import type { SceneSource } from '../scenes/source.ts';
import { unpackError, type packError } from '../workers/messages.ts';
import type { RowContext, RowJob, RowOutcome, RowRunner } from './row-runner.ts';

/** From parent to worker. Only the first has the scene. */
export interface RowRequest {
  readonly source?: SceneSource;
  readonly job: RowJob;
}

/** From worker to parent: any number of warnings, and then how the row ended. */
export type RowReply =
  | { kind: 'warning'; message: string }
  | { kind: 'done'; outcome: RowOutcome }
  | { kind: 'failure'; error: ReturnType<typeof packError> };

const STDERR = 2;
/** How long a worker has to delete what it was writing, in milliseconds. One that is stuck in a loop never will. */
const GRACE = 2000;

const isRunning = (child?: ChildProcess): child is ChildProcess =>
  child?.pid !== undefined && child.exitCode === null && child.signalCode === null;

/** Renders rows in a process of its own. If that dies, one row fails, and the next gets a new process. */
export class ProcessRunner implements RowRunner {
  readonly #source: SceneSource;
  #child: ChildProcess | undefined;

  constructor(source: SceneSource) {
    this.#source = source;
  }

  async run(job: RowJob, { warn, signal }: RowContext): Promise<RowOutcome> {
    signal?.throwIfAborted();
    const request: RowRequest = isRunning(this.#child) ? { job } : { job, source: this.#source };
    const child = (this.#child = isRunning(this.#child) ? this.#child : start());
    let abandon = (): void => undefined;
    try {
      return await new Promise<RowOutcome>((resolve, reject) => {
        signal?.addEventListener('abort', (abandon = () => reject(signal.reason)));
        child.on('message', (reply: RowReply) => {
          if (reply.kind === 'warning') warn(reply.message);
          else if (reply.kind === 'done') resolve(reply.outcome);
          else reject(unpackError(reply.error));
        });
        child.on('error', (cause) => reject(new KinoraError(`cannot start a worker: ${cause.message}`, { cause })));
        child.on('exit', (status, killer) => {
          reject(new KinoraError(`its process ${killer ? `was killed by ${killer}` : `exited with status ${status}`}`));
        });
        // Sending fails only to a process that has ended, and its exit says more.
        child.send(request, () => undefined);
      });
    } finally {
      signal?.removeEventListener('abort', abandon);
      for (const event of ['message', 'error', 'exit']) child.removeAllListeners(event);
    }
  }

  async close(): Promise<void> {
    const child = this.#child;
    if (!isRunning(child)) return;
    const timer = setTimeout(() => child.kill('SIGKILL'), GRACE);
    if (child.connected) child.disconnect();
    await once(child, 'exit');
    clearTimeout(timer);
  }
}

const start = (): ChildProcess =>
  fork(join(packageRoot, 'dist', 'row-worker.js'), {
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', STDERR, STDERR, 'ipc'],
  });
