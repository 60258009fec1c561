import type { Ticks } from '../time/ticks.ts';

/** How a stretch of a recording is laid on the scene's clock. */
export interface MediaSpan {
  /** The scene's instant at which it begins to play. */
  readonly start: Ticks;
  /** The stretch that plays, in the recording's own time: `from` is included, `to` is not. */
  readonly from: Ticks;
  readonly to: Ticks;
  /** The recording's time per unit of the scene's, above 0. */
  readonly speed: number;
  /** How many times the stretch plays; `Infinity` for no end. */
  readonly plays: number;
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
