import type { FrameRate } from '../../../src/time/frame-rate.ts';
import type { FrameRange } from '../../jobs/frame-range.ts';
import type { OutputFormat } from '../../output/sink.ts';

/** Each range opens the scene and starts with a key frame, so shorter ones waste time and bytes. */
const USUAL_SECONDS = 2;
const USUAL_LEAST_FRAMES = 30;
/** Past this, ranges grow longer rather than more. */
const USUAL_MOST_RANGES = 2000;

/** Cuts frames into ranges of about `wanted` each, at places where the format can join them exactly. */
export function splitFrames(
  { first, end }: FrameRange,
  rate: FrameRate,
  { joining }: Pick<OutputFormat, 'joining'>,
  wanted = usualLength(end - first, rate),
): FrameRange[] {
  const least = joining?.leastFrames ?? 1;
  const step = joining?.frameStep?.(rate) ?? 1;
  const length = Math.ceil(Math.max(wanted, least) / step) * step;
  const ranges: FrameRange[] = [];
  for (let from = first, to; from < end; from = to) {
    // A remainder that is too short to stand alone goes with the range before it.
    to = end - (from + length) < least ? end : from + length;
    ranges.push({ first: from, end: to });
  }
  return ranges;
}

function usualLength(total: number, { numerator, denominator }: FrameRate): number {
  const frames = Math.round((USUAL_SECONDS * numerator) / denominator);
  return Math.max(frames, USUAL_LEAST_FRAMES, Math.ceil(total / USUAL_MOST_RANGES));
}
