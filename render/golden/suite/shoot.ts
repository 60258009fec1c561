import { fork } from 'node:child_process';
import { join } from 'node:path';
import { InputError, KinoraError } from '../../../src/errors/errors.ts';
import type { Frame } from '../../frame.ts';
import type { Time } from '../../jobs/times.ts';
import { packageRoot } from '../../package.ts';
import type { Provenance } from '../provenance.ts';

/** What to draw. With `again`, backwards and at another frame rate. */
export type Job = { scene: string; at?: Time[]; again?: boolean };
/** A scene at one instant, in milliseconds. */
export type Shot = { time: number; frame: Frame } & Required<Provenance>;
/** A worker's only message. */
export type Answer = Shot[] | { message: string; isInput: boolean };

/** Draws in a fresh process, which is gone by the time that the promise settles. */
export function shoot(job: Job, seconds: number, signal: AbortSignal): Promise<Shot[]> {
  return new Promise((resolve, reject) => {
    const script = join(packageRoot, 'dist', 'golden-worker.js');
    const child = fork(script, {
      serialization: 'advanced',
      stdio: ['ignore', 2, 2, 'ipc'],
      signal,
      killSignal: 'SIGKILL',
    });
    let outcome: Shot[] | Error | undefined;
    const end = (result: Shot[] | Error): void => {
      outcome ??= result;
      child.kill('SIGKILL');
    };
    const late = new KinoraError(`not done after ${seconds} s; if the scene is only slow, raise --time-limit`);
    const timer = setTimeout(end, Math.min(seconds * 1000, 2 ** 31 - 1), late);
    child.on('error', end).on('message', (answer: Answer) => {
      end(Array.isArray(answer) ? answer : new (answer.isInput ? InputError : KinoraError)(answer.message));
    });
    child.on('close', (status, killer) => {
      clearTimeout(timer);
      if (Array.isArray(outcome)) resolve(outcome);
      else reject(outcome ?? new KinoraError(`the scene's process ended with ${killer ?? `status ${status}`}`));
    });
    child.send(job);
  });
}
