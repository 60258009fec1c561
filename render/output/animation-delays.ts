import type { FrameRate } from '../../src/time/frame-rate.ts';
import { toMs } from '../../src/time/ticks.ts';

/** How a format of animated image counts time. */
export interface Clock {
  /** What delays are multiples of, in milliseconds. */
  readonly unit: number;
  /** In units. Browsers play anything shorter as 100 ms. */
  readonly shortest: number;
}

/**
 * How long to show each frame, in the clock's units, or 0 for a frame to leave out because the rate is too high.
 * Instants are rounded rather than delays, so the delays add up to the duration.
 */
export function animationDelays(rate: FrameRate, frameCount: number, { unit, shortest }: Clock): number[] {
  const timeOf = (frame: number): number => toMs(rate.timeOf(frame)) / unit;
  const step = timeOf(1) < shortest ? shortest : 1;
  const end = Math.max(shortest, Math.round(timeOf(frameCount)));
  const startOf = (frame: number): number => {
    const start = Math.round(timeOf(frame) / step) * step;
    return frame === frameCount || end - start < shortest ? end : start;
  };
  // Of the frames that share a start, the first is shown.
  const delays = new Array<number>(frameCount).fill(0);
  for (let frame = 0, shown = 0; frame < frameCount; frame++) {
    if (startOf(frame) > startOf(shown)) shown = frame;
    delays[shown] += startOf(frame + 1) - startOf(frame);
  }
  return delays;
}
