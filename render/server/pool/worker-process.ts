import { fork, type ChildProcess } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../../package.ts';
import { JobFailure } from './failure.ts';
import type { Job, JobResult } from './jobs.ts';
import { ALARM_FD, type Reply, type Setup } from './messages.ts';

const STDERR = 2;
const MEGABYTE = 2 ** 20;
const START_LIMIT_MS = 60_000;
/** A longer timer would ring at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Why a worker went. It is `retired` when no job was lost with it. */
export type Ending = 'crash' | 'timeout' | 'memory' | 'retired';

/** The pool's end of one worker. It leads a process group, so that its ffmpeg and esbuild can be ended with it. */
export class WorkerProcess {
  /** Resolves once it can take a job, or has gone. */
  readonly started: Promise<void>;
  /** Resolves once it has gone. */
  readonly ended: Promise<Ending>;
  state: 'starting' | 'idle' | 'busy' | 'ending' = 'starting';
  /** Its resident memory when it last answered, in bytes. */
  rss = 0;
  /** Why it went before it could take a job, if it did. */
  startFailure: JobFailure | undefined;
  readonly #child: ChildProcess;
  #waiting: { resolve(result: JobResult): void; reject(failure: JobFailure): void } | undefined;
  #verdict: { ending: Ending; failure: JobFailure } | undefined;
  #isGone = false;

  constructor(options: Omit<Setup, 'scratch'>) {
    const setup: Setup = { ...options, scratch: mkdtempSync(join(tmpdir(), 'kinora-server-')) };
    // Scene code has no use for the server's signing keys.
    const env = Object.entries(process.env).filter(([name]) => !/^KINORA_.*(KEY|SECRET)/.test(name));
    const child = (this.#child = fork(join(packageRoot, 'dist', 'server-worker.js'), [JSON.stringify(setup)], {
      // V8's own ceiling would otherwise come first, and look like a crash.
      execArgv: [`--max-old-space-size=${Math.ceil((2 * setup.memoryLimit) / MEGABYTE)}`],
      // glibc gives each thread an arena of its own, and frames that pass through them all leave each one large.
      env: { MALLOC_ARENA_MAX: '2', ...Object.fromEntries(env), TMPDIR: setup.scratch },
      detached: true,
      serialization: 'advanced',
      stdio: ['ignore', STDERR, STDERR, 'ipc', 'pipe'],
    }));
    child.stdio?.[ALARM_FD]?.on('error', () => undefined).on('data', () => {
      const message = `rendering needed more than the limit of ${Math.round(setup.memoryLimit / MEGABYTE)} MB of memory`;
      this.#end('memory', new JobFailure('memory', message, { name: 'memory', max: setup.memoryLimit }));
    });
    child.on('exit', () => {
      if (this.state === 'idle') this.state = 'ending';
      this.#kill();
      this.#isGone = true;
    });
    this.ended = new Promise<string>((resolve) => {
      child.on('error', (error) => resolve(error.message));
      child.on('close', (status, signal) => resolve(signal ?? `status ${status}`));
    }).then((how) => {
      const { ending, failure } = this.#verdict ?? crash(`the worker process ended (${how})`);
      if (this.state === 'starting') this.startFailure = failure;
      this.state = 'ending';
      try {
        rmSync(setup.scratch, { recursive: true, force: true, maxRetries: 3 });
      } catch {
        // A stray temporary folder is no reason to lose the worker's place in the pool.
      }
      this.#waiting?.reject(failure);
      return ending;
    });
    const timer = setTimeout(() => this.#kill(), START_LIMIT_MS);
    const ready = new Promise<void>((resolve) => child.on('message', (reply: Reply) => resolve(this.#hear(reply))));
    this.started = Promise.race([ready, this.ended]).then(() => clearTimeout(timer));
  }

  /** It must be idle. `timeLimit` is in milliseconds. */
  run(job: Job, timeLimit: number): Promise<JobResult> {
    const giveUp = (): void => {
      const message = `rendering took more than the limit of ${timeLimit} ms`;
      this.#end('timeout', new JobFailure('timeout', message, { name: 'time', max: timeLimit }));
    };
    const timer = setTimeout(giveUp, Math.min(timeLimit, LONGEST_TIMER_MS));
    return new Promise<JobResult>((resolve, reject) => {
      // Sending fails only to a process that has ended, and its exit says more.
      this.#child.send(job, () => undefined);
      this.state = 'busy';
      this.#waiting = { resolve, reject };
    }).finally(() => clearTimeout(timer));
  }

  /** Ends it at once. A job under way fails as `closed`. */
  stop(): Promise<Ending> {
    this.#end('retired', new JobFailure('closed', 'the server is stopping'));
    return this.ended;
  }

  #hear(reply: Reply): void {
    // Scene code can send messages too.
    if (this.#verdict || reply?.kind !== (this.state === 'starting' ? 'ready' : 'answer')) return;
    const waiting = this.#waiting;
    this.#waiting = undefined;
    this.state = 'idle';
    this.rss = reply.rss;
    if (reply.kind === 'ready') return;
    if (reply.isSpent) void this.stop();
    if ('result' in reply) waiting?.resolve(reply.result);
    else waiting?.reject(new JobFailure(reply.failure.kind, reply.failure.message, reply.failure.limit));
  }

  #end(ending: Ending, failure: JobFailure): void {
    this.#verdict ??= { ending, failure };
    if (this.state !== 'starting') this.state = 'ending';
    this.#kill();
  }

  #kill(): void {
    const { pid } = this.#child;
    if (pid === undefined || this.#isGone) return;
    try {
      process.kill(-pid, 'SIGKILL');
    } catch {
      // The group is empty already, or this system has no groups.
      this.#child.kill('SIGKILL');
    }
  }
}

const crash = (message: string): { ending: Ending; failure: JobFailure } => ({
  ending: 'crash',
  failure: new JobFailure('crash', message),
});
