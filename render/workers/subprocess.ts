import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { KinoraError } from '../../src/errors/errors.ts';
import { packageRoot } from '../package.ts';
import { packError, unpackError } from './messages.ts';

/** From the child: any amount of news, and then how the request ended. */
type Reply<Result, News> = { news: News } | { result: Result } | { error: ReturnType<typeof packError> };

const STDERR = 2;
/** How long a child has to delete what it was writing, in milliseconds. One that is stuck in a loop never will. */
const GRACE = 2000;

/** A child process that answers one request at a time. If it dies, that request fails, and the next gets a new one. */
export class Subprocess<Request extends object, Result, News = never> {
  readonly #script: string;
  readonly #subject: string;
  readonly #env: NodeJS.ProcessEnv;
  #child: ChildProcess | undefined;

  /** `script` is a file in dist/ that calls `answerParent`. `subject` is what messages call its process. */
  constructor(script: string, subject: string, env: NodeJS.ProcessEnv = {}) {
    this.#script = join(packageRoot, 'dist', script);
    this.#subject = subject;
    this.#env = env;
  }

  /** Whether the next request goes to a process that has had others. */
  get isRunning(): boolean {
    return this.#child !== undefined;
  }

  /** An abort only ends the wait. The child works on, so `close` or `kill` must come before another request. */
  async ask(request: Request, signal?: AbortSignal, onNews?: (news: News) => void): Promise<Result> {
    signal?.throwIfAborted();
    const child = (this.#child ??= this.#start());
    let stopListening = (): void => undefined;
    return new Promise<Result>((resolve, reject) => {
      const onAbort = (): void => reject(signal?.reason);
      const onMessage = (reply: Reply<Result, News>): void => {
        if ('news' in reply) onNews?.(reply.news);
        else if ('result' in reply) resolve(reply.result);
        else if ('error' in reply) reject(unpackError(reply.error));
      };
      const onError = (cause: Error): void =>
        reject(new KinoraError(`cannot start ${this.#subject}: ${cause.message}`, { cause }));
      const onExit = (status: number | null, killer: string | null): void => {
        const how = killer ? `was killed by ${killer}` : `exited with status ${status}`;
        reject(new KinoraError(`${this.#subject} ${how}`));
      };
      signal?.addEventListener('abort', onAbort);
      child.on('message', onMessage).on('error', onError).on('exit', onExit);
      stopListening = () => {
        signal?.removeEventListener('abort', onAbort);
        child.off('message', onMessage).off('error', onError).off('exit', onExit);
      };
      // Sending fails only to a process that has ended, and its exit says more.
      child.send(request, () => undefined);
    }).finally(() => stopListening());
  }

  /** Lets the process clean up, and resolves once it has gone. */
  async close(): Promise<void> {
    const child = this.#child;
    if (!child) return;
    const timer = setTimeout(() => child.kill('SIGKILL'), GRACE);
    if (child.connected) child.disconnect();
    await once(child, 'exit').finally(() => clearTimeout(timer));
  }

  /** Ends the process at once, and resolves once it has gone. */
  async kill(): Promise<void> {
    const child = this.#child;
    if (child?.pid !== undefined && child.kill('SIGKILL')) await once(child, 'exit');
  }

  #start(): ChildProcess {
    const child = fork(this.#script, {
      // The parent's own flags, such as --inspect or --eval, are not meant for a child.
      execArgv: [],
      env: { ...process.env, ...this.#env },
      serialization: 'advanced',
      stdio: ['ignore', STDERR, STDERR, 'ipc'],
    });
    const forget = (): void => {
      if (this.#child === child) this.#child = undefined;
    };
    return child.on('exit', forget).on('error', forget);
  }
}

/** The child's end of a `Subprocess`. `tell` sends news of the request in hand. */
export function answerParent<Request, Result, News = never>(
  answer: (request: Request, tell: (news: News) => void) => Promise<Result>,
): void {
  const send = (reply: Reply<Result, News>): void => void process.send!(reply, () => undefined);
  process.on('message', (request: Request) => {
    answer(request, (news) => send({ news })).then(
      (result) => send({ result }),
      (error: unknown) => send({ error: packError(error) }),
    );
  });
  // Exiting ends ffmpeg and deletes what was staged.
  process.on('disconnect', () => process.exit());
  // Ctrl-C reaches the whole process group. What it means is the parent's to decide.
  process.on('SIGINT', () => undefined);
  // Deep enough to reach from a check inside the engine back to the scene's own line.
  Error.stackTraceLimit = 50;
}
