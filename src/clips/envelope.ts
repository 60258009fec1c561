import type { Ticks } from '../time/ticks.ts';
import { gainAt, type GainPoint } from './sound.ts';
import { GAIN_STEP } from './soundtrack.ts';

/** When a sound is heard, and how long it takes to rise and to fall. */
export interface Fades {
  readonly start: Ticks;
  readonly end: Ticks;
  readonly fadeIn: Ticks;
  readonly fadeOut: Ticks;
}

/** A volume as it was read over time. A level stretch takes two points, however long it is. */
export class Envelope {
  readonly #points: GainPoint[] = [];

  /** Times must not go back. A second reading at one instant takes the place of the first. */
  record(time: Ticks, gain: number): void {
    const points = this.#points;
    if (points.at(-1)?.time === time) points.pop();
    if (points.at(-1)?.gain === gain && points.at(-2)?.gain === gain) points.pop();
    points.push({ time, gain });
  }

  /** The volume times the fades; empty if it was never above 0. */
  faded({ start, end, fadeIn, fadeOut }: Fades): GainPoint[] {
    const points = this.#points;
    if (points.every(({ gain }) => gain === 0)) return [];
    const times = new Set([start, end, ...points.map(({ time }) => time).filter((time) => time > start && time < end)]);
    // A product of two slopes is a curve, so the fades are followed in steps.
    for (let step = 0; step < Math.min(fadeIn, end - start); step += GAIN_STEP) times.add(start + step);
    for (let step = 0; step < Math.min(fadeOut, end - start); step += GAIN_STEP) times.add(end - step);
    times.add(Math.min(end, start + fadeIn)).add(Math.max(start, end - fadeOut));
    const ramp = (distance: Ticks, length: Ticks): number => (distance < length ? distance / length : 1);
    return [...times]
      .sort((a, b) => a - b)
      .map((time) => ({ time, gain: gainAt(points, time) * ramp(time - start, fadeIn) * ramp(end - time, fadeOut) }));
  }
}
