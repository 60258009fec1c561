import { KinoraError } from '../../../src/errors/errors.ts';
import type { Frame } from '../../frame.ts';
import type { Time } from '../../jobs/times.ts';
import { Subprocess } from '../../workers/subprocess.ts';
import type { Provenance } from '../provenance.ts';

/** What to draw. With `again`, backwards and at another frame rate. */
export type Job = { scene: string; at?: Time[]; again?: boolean };
/** A scene at one instant, in milliseconds. */
export type Shot = { time: number; frame: Frame } & Required<Provenance>;

/** Draws in a fresh process, which is gone by the time that the promise settles. `timeLimit` is in milliseconds. */
export async function shoot(job: Job, timeLimit: number, signal: AbortSignal): Promise<Shot[]> {
  const child = new Subprocess<Job, Shot[]>('golden-worker.js', "the scene's process");
  const patience = new AbortController();
  const late = new KinoraError(`not done after ${timeLimit / 1000} s; if the scene is only slow, raise --time-limit`);
  const timer = setTimeout(() => patience.abort(late), timeLimit);
  try {
    return await child.ask(job, AbortSignal.any([signal, patience.signal]));
  } finally {
    clearTimeout(timer);
    await child.kill();
  }
}
