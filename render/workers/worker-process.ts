import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { InputError, KinoraError } from '../../src/errors/errors.ts';
import type { Ticks } from '../../src/time/ticks.ts';
import { packageRoot } from '../package.ts';
import { unpackError, type Assignment, type Reply, type Request } from './messages.ts';

const STDERR = 2;

/** The parent's end of one worker process. */
export class WorkerProcess {
  readonly #child: ChildProcess;
  readonly #ended: Promise<void>;
  /** The draws that have no answer yet, oldest first. */
  readonly #waiting: { resolve(bytes: Uint8Array): void; reject(error: unknown): void }[] = [];
  #failure: Error | undefined;

  constructor(warn: (message: string) => void) {
    this.#child = fork(join(packageRoot, 'dist', 'worker.js'), [String(process.pid)], {
      // The parent's own flags, such as --inspect or --eval, are not meant for a worker.
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', STDERR, STDERR, 'ipc'],
    });
    this.#child.on('message', (reply: Reply) => {
      if (reply.kind === 'warning') warn(reply.message);
      else if (reply.kind === 'frame') this.#waiting.shift()?.resolve(reply.bytes);
      else this.#waiting.shift()?.reject(unpackError(reply.error));
    });
    this.#ended = new Promise<Error>((resolve) => {
      this.#child.on('error', (cause) =>
        resolve(new KinoraError(`cannot start a worker: ${cause.message}`, { cause })),
      );
      this.#child.on('exit', (status, signal) => resolve(explainExit(status, signal)));
    }).then((failure) => {
      this.#failure = failure;
      for (const { reject } of this.#waiting.splice(0)) reject(failure);
    });
  }

  /** Says what later draws are of. */
  assign(assignment: Assignment): void {
    try {
      this.#send({ kind: 'assign', assignment });
    } catch (cause) {
      throw new InputError(`params cannot be sent to a worker, expected plain data: ${String(cause)}`, { cause });
    }
  }

  /** The encoded frame at an instant. Calls may overlap, and are answered in order. */
  draw(time: Ticks): Promise<Uint8Array> {
    if (this.#failure) return Promise.reject(this.#failure);
    this.#send({ kind: 'draw', time });
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }

  /** Resolves once the process has gone. It holds nothing that needs saving, so it is simply killed. */
  stop(): Promise<void> {
    if (this.#child.pid !== undefined) this.#child.kill('SIGKILL');
    return this.#ended;
  }

  #send(request: Request): void {
    // Sending fails only to a process that has ended, and its exit says more.
    if (this.#child.connected) this.#child.send(request, () => undefined);
  }
}

function explainExit(status: number | null, signal: NodeJS.Signals | null): KinoraError {
  const how = signal ? `was killed by ${signal}` : `exited with status ${status}`;
  const hint = signal === 'SIGKILL' ? ' (if the system ran out of memory, use fewer workers)' : '';
  return new KinoraError(`a worker process ${how} before it had drawn its frames${hint}`);
}
