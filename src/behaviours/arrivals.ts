import { distanceAt, knotsPassed } from '../path/knots-passed.ts';
import type { Outline } from '../path/outline.ts';
import type { Ticks } from '../time/ticks.ts';

/** A curve can be any function, so it is searched in this many spans. Going there and back within one is not seen. */
const SPANS = 1024;

/** When knots are reached in one cycle, in order. The two lists run side by side. */
export interface Arrivals {
  readonly times: Ticks[];
  readonly knots: number[];
}

/** Finds the first tick of each arrival at a knot. `progressAt` takes the time since the cycle began. */
export function findArrivals(outline: Outline, duration: Ticks, progressAt: (time: Ticks) => number): Arrivals {
  const { knotDistances } = outline;
  const distance = (time: Ticks): number => distanceAt(outline, progressAt(time));
  let [start, from] = [0, distance(0)];
  const knots = [...knotDistances.keys()].filter((knot) => knotDistances[knot] === from);
  const times = knots.map(() => 0);
  for (let span = 1; span <= SPANS; span++) {
    const end = Math.round((duration * span) / SPANS);
    const to = distance(end);
    for (const knot of knotsPassed(outline, from, to)) {
      // A curve that eases out gets within rounding of its goal a little early. It arrives as the cycle ends.
      const isGoal = end === duration && knotDistances[knot] === to;
      let [before, after] = [isGoal ? end : start, end];
      while (after - before > 1) {
        const middle = Math.floor((before + after) / 2);
        if ((distance(middle) - knotDistances[knot]) * (to - from) >= 0) after = middle;
        else before = middle;
      }
      knots.push(knot);
      times.push(Math.max(after, times.at(-1) ?? 0));
    }
    [start, from] = [end, to];
  }
  return { times, knots };
}
