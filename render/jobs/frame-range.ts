import { InputError } from '../../src/errors/errors.ts';
import type { Ticks } from '../../src/time/ticks.ts';
import type { Caller } from './caller.ts';
import type { RenderOptions } from './options.ts';
import type { Take } from './take.ts';
import { formatMs } from './times.ts';

/** Absolute frame numbers: `first` is included, `end` is not. */
export interface FrameRange {
  readonly first: number;
  readonly end: number;
}

/** The frames that a job renders: at least one. */
export async function frameRange(take: Take, options: RenderOptions, { optionPrefix }: Caller): Promise<FrameRange> {
  const from = await take.resolve(options.from ?? 0);
  const to = await endOf(take, options, optionPrefix);
  const range = { first: take.rate.frameFrom(from), end: take.rate.frameFrom(to) };
  if (range.first < range.end) return range;
  if (to === 0 && options.to === undefined && !take.statesDuration) {
    const fix = `say how long it lasts with ${optionPrefix}duration, or take a still`;
    throw new InputError(`nothing in the scene takes any time: ${fix}`);
  }
  const span = `from ${formatMs(from)} ms up to ${formatMs(to)} ms at ${take.rate} fps`;
  throw new InputError(`there is no frame ${span}, expected at least one`);
}

async function endOf(take: Take, options: RenderOptions, optionPrefix: string): Promise<Ticks> {
  const to = await take.resolve(options.to ?? 'end');
  if (!take.statesDuration) return to;
  const duration = await take.duration();
  if (to > duration) take.warn(`${optionPrefix}to is past the end, so rendering stops at ${formatMs(duration)} ms`);
  return Math.min(to, duration);
}
