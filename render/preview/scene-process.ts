import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { KinoraError } from '../../src/errors/errors.ts';
import { packageRoot } from '../package.ts';
import { shortPath } from '../scenes/place.ts';
import { BodyCache } from './body-cache.ts';
import type { Answer, Question, Setup } from './messages.ts';

const CACHE_BYTES = 256 * 2 ** 20;
const TIME_LIMIT_MS = 30_000;

/** One version of a scene, run in a process of its own, with the answers that it has given. */
export class SceneProcess {
  readonly #child: ChildProcess;
  readonly #ended: Promise<void>;
  readonly #cache = new BodyCache(CACHE_BYTES);
  readonly #setup: Setup;
  #lastParams: string | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #waiting: { resolve(body: Buffer): void; reject(error: Error): void } | undefined;
  #failure: Error | undefined;

  constructor(setup: Setup, onFiles: (files: readonly string[]) => void) {
    this.#setup = setup;
    this.#child = fork(join(packageRoot, 'dist', 'preview-worker.js'), [JSON.stringify(setup)], {
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    });
    this.#child.on('message', (answer: Answer) => {
      if ('files' in answer) onFiles(answer.files);
      else if ('body' in answer) this.#waiting?.resolve(Buffer.from(answer.body));
      else this.#waiting?.reject(new KinoraError(answer.error));
    });
    this.#ended = new Promise<string>((resolve) => {
      this.#child.on('error', (error) => resolve(error.message));
      this.#child.on('exit', (status, signal) => resolve(signal ?? `status ${status}`));
    }).then((how) => {
      this.#failure ??= new KinoraError(`the scene's process ended (${how}); save the scene to start it again`);
      this.#waiting?.reject(this.#failure);
    });
  }

  /** Questions take turns. One that is abandoned before its turn costs nothing, and rejects. */
  ask(question: Question, isAbandoned: () => boolean): Promise<Buffer> {
    const key = JSON.stringify(question);
    const known = this.#cache.find(key);
    if (known) return Promise.resolve(known);
    const result = this.#queue.then(async () => {
      if (this.#failure) throw this.#failure;
      if (isAbandoned()) throw new KinoraError('the request was abandoned');
      this.#lastParams = JSON.stringify(question.params);
      const limit = this.#setup.timeLimit ?? TIME_LIMIT_MS;
      const timer = setTimeout(() => this.#giveUp(question, limit / 1000), limit);
      const body = await new Promise<Buffer>((resolve, reject) => {
        this.#waiting = { resolve, reject };
        this.#child.send(question, () => undefined);
      }).finally(() => clearTimeout(timer));
      // A description's warnings grow as the scene plays.
      if (question.kind !== 'scene') this.#cache.keep(key, body);
      return body;
    });
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** Whether it has ended over other parameters than these, so that a new process may do better. */
  failedWithOtherThan(params: Question['params']): boolean {
    return this.#failure !== undefined && this.#lastParams !== JSON.stringify(params);
  }

  #giveUp(question: Question, limit: number): void {
    const task = 'frame' in question ? `frame ${question.frame}` : 'playing the scene';
    this.#failure = new KinoraError(
      `${shortPath(this.#setup.file)}: ${task} took more than ${limit} s. ` +
        'Look for an endless loop and save again, or raise --time-limit',
    );
    void this.stop();
  }

  /** Kills the process, which may be in an endless loop. */
  stop(): Promise<void> {
    this.#child.kill('SIGKILL');
    return this.#ended;
  }
}
