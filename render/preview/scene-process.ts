import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { KinoraError } from '../../src/errors/errors.ts';
import { packageRoot } from '../package.ts';
import { BodyCache } from './body-cache.ts';
import type { Answer, Question, Setup } from './messages.ts';

const CACHE_BYTES = 256 * 2 ** 20;

/** One version of a scene, run in a process of its own, with the answers that it has given. */
export class SceneProcess {
  readonly #child: ChildProcess;
  readonly #ended: Promise<void>;
  readonly #cache = new BodyCache(CACHE_BYTES);
  #queue: Promise<unknown> = Promise.resolve();
  #waiting: { resolve(body: Buffer): void; reject(error: Error): void } | undefined;
  #failure: Error | undefined;

  constructor(setup: Setup, onFiles: (files: readonly string[]) => void) {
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
      this.#failure = new KinoraError(`the scene's process ended (${how}); save the scene to start it again`);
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
      const body = await new Promise<Buffer>((resolve, reject) => {
        this.#waiting = { resolve, reject };
        this.#child.send(question, () => undefined);
      });
      // A description's warnings grow as the scene plays.
      if (question.kind !== 'scene') this.#cache.keep(key, body);
      return body;
    });
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** Kills the process, which may be in an endless loop. */
  stop(): Promise<void> {
    this.#child.kill('SIGKILL');
    return this.#ended;
  }
}
