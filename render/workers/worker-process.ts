import { fork, type ChildProcess } from 'node:child_process';
import { closeSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, KinoraError } from '../../src/errors/errors.ts';
import type { Ticks } from '../../src/time/ticks.ts';
import { packageRoot } from '../package.ts';
import { unpackError, type Assignment, type Reply, type Request } from './messages.ts';
import { openTray, readTray } from './trays.ts';

const STDERR = 2;
/** The worker's descriptor for its first tray, after its standard streams and the channel for messages. */
const FIRST_TRAY = 4;

/** One to draw and one to go on with, so that no worker waits for its parent. This also bounds the memory. */
export const FRAMES_PER_WORKER = 2;

/** Gives a frame's bytes. `roomFor` supplies a buffer of some length, if one is needed. */
export type Pickup = (roomFor: (length: number) => Uint8Array) => Uint8Array;

/** The parent's end of one worker process. */
export class WorkerProcess {
  readonly #child: ChildProcess;
  readonly #ended: Promise<void>;
  /** The draws that have no answer yet, oldest first. */
  readonly #waiting: { tray: number; resolve(pickup: Pickup): void; reject(error: unknown): void }[] = [];
  readonly #trays = Array.from({ length: FRAMES_PER_WORKER }, openTray).filter((tray) => tray !== undefined);
  #draws = 0;
  #failure: Error | undefined;

  constructor(warn: (message: string) => void) {
    this.#child = fork(join(packageRoot, 'dist', 'worker.js'), [String(process.pid)], {
      // The parent's own flags, such as --inspect or --eval, are not meant for a worker.
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', STDERR, STDERR, 'ipc', ...this.#trays],
    });
    this.#child.on('message', (reply: Reply) => {
      if (reply.kind === 'warning') return warn(reply.message);
      const draw = this.#waiting.shift();
      if (reply.kind === 'failure') draw?.reject(unpackError(reply.error));
      else if (reply.kind === 'frame') draw?.resolve(() => reply.bytes);
      else draw?.resolve((roomFor) => readTray(this.#trays[draw.tray], roomFor(reply.length)));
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

  /** The encoded frame at an instant. At most `FRAMES_PER_WORKER` may have been asked for and not picked up. */
  draw(time: Ticks): Promise<Pickup> {
    if (this.#failure) return Promise.reject(this.#failure);
    const tray = this.#draws++ % FRAMES_PER_WORKER;
    this.#send({ kind: 'draw', time, tray: tray < this.#trays.length ? FIRST_TRAY + tray : undefined });
    return new Promise((resolve, reject) => this.#waiting.push({ tray, resolve, reject }));
  }

  /** Resolves once the process has gone. It holds nothing that needs saving, so it is simply killed. */
  stop(): Promise<void> {
    if (this.#child.pid !== undefined) this.#child.kill('SIGKILL');
    return this.#ended;
  }

  /** As `stop`, and no frame can be picked up afterwards. */
  close(): Promise<void> {
    for (const tray of this.#trays.splice(0)) closeSync(tray);
    return this.stop();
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
