import type { Size } from '../../../src/values/geometry.ts';
import { JobFailure } from './failure.ts';
import type { JobLimits } from './jobs.ts';

function check(limits: JobLimits, name: keyof JobLimits, amount: number, found: string, fix: string): void {
  const max = limits[name];
  if (amount <= max) return;
  const unit = name === 'duration' ? 'ms' : name;
  throw new JobFailure('limit', `${found}, expected at most ${max} ${unit} (${fix})`, { name, max });
}

/** Throws a `limit` failure if a picture is too large. */
export function checkPixels({ width, height }: Size, limits: JobLimits): void {
  check(limits, 'pixels', width * height, `the picture would be ${width}x${height}`, 'ask for a smaller width');
}

/** Throws a `limit` failure if a clip, in milliseconds, is too long. */
export function checkDuration(duration: number, limits: JobLimits): void {
  check(limits, 'duration', duration, `the clip would last ${Math.ceil(duration)} ms`, 'choose a part: from and to');
}

/** Throws a `limit` failure if there is too much to draw. */
export function checkFrames(count: number, limits: JobLimits): void {
  check(limits, 'frames', count, `${count} frames would be drawn`, 'ask for fewer');
}
