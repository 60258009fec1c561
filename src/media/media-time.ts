import { InputError } from '../errors/errors.ts';
import { toMs, toTicks, type Ticks } from '../time/ticks.ts';
import type { Stretch } from './image-timing.ts';

/** Milliseconds from the start of a stretch. */
export interface Trim {
  readonly trimStart: number;
  readonly trimEnd: number | null;
}

/** How a stretch of a recording is laid on the scene's clock. */
export interface MediaSpan extends Stretch {
  /** The scene's instant at which it begins to play. */
  readonly start: Ticks;
  /** The recording's time per unit of the scene's, above 0. */
  readonly speed: number;
  /** How many times the stretch plays; `Infinity` for no end. */
  readonly plays: number;
}

/** What a trim leaves of a stretch, which errors call `what`. */
export function trimmed({ from, to }: Stretch, { trimStart, trimEnd }: Trim, what: string): Stretch {
  if (trimStart > 0 && from + toTicks(trimStart) >= to) {
    const length = Number(toMs(to - from).toFixed(1));
    throw new InputError(`trimStart is ${trimStart}, expected less than the ${what}'s ${length} ms`);
  }
  if (trimEnd !== null && trimEnd < trimStart + 1) {
    const expected = `a time in the ${what} at least 1 ms after trimStart (${trimStart})`;
    throw new InputError(`trimEnd is ${trimEnd}, expected ${expected}`);
  }
  return { from: from + toTicks(trimStart), to: Math.min(to, from + toTicks(trimEnd ?? Infinity)) };
}

/** The scene's instant at which the last play is over; `Infinity` if it never is. */
export function mediaEnd({ start, from, to, speed, plays }: MediaSpan): Ticks {
  return to > from ? start + Math.round(((to - from) * plays) / speed) : start;
}

/** The recording's time at the scene's instant `now`. It holds `from` before the start, and its last tick after the end. */
export function mediaTime(span: MediaSpan, now: Ticks): Ticks {
  const { start, from, to, speed, plays } = span;
  if (now <= start || to <= from) return from;
  const played = Math.round((now - start) * speed);
  return played >= (to - from) * plays ? to - 1 : from + (played % (to - from));
}

/** The frame that shows at `time`, given the instant at which each one starts, in order. */
export function frameAt(starts: ArrayLike<number>, time: number): number {
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= time) low = middle;
    else high = middle - 1;
  }
  return low;
}
