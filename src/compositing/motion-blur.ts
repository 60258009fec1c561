import type { FrameRate } from '../time/frame-rate.ts';
import type { Ticks } from '../time/ticks.ts';
import { integerIn, numberIn } from '../values/types.ts';
import { checkKeys, isRecord, readValue } from '../values/value-type.ts';
import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';

/** How a frame is exposed. */
export interface MotionBlur {
  /** How long the shutter stays open, from 0 to 360 degrees, which is a whole frame. 180 by default. */
  readonly shutterAngle?: number;
  /** How many instants are averaged, from 1 to 256. 16 by default. */
  readonly samples?: number;
}

const DEFAULTS = { shutterAngle: 180, samples: 16 };
const TYPES = { shutterAngle: numberIn(0, 360), samples: integerIn(1, 256) };

/** Checks a `motionBlur` option. What it leaves out stays left out, so that it can be laid over another. */
export function readMotionBlur(input: unknown, place: string): MotionBlur | false {
  if (typeof input === 'boolean') return input && {};
  if (!isRecord(input)) {
    throw new InputError(`${place} is ${quote(input)}, expected true, false or { shutterAngle, samples }`);
  }
  checkKeys(input, Object.keys(TYPES), place);
  const given = Object.entries(TYPES).filter(([key]) => input[key] !== undefined);
  return Object.fromEntries(given.map(([key, type]) => [key, readValue(type, input[key], `${place}.${key}`)]));
}

/**
 * The instants that make the picture at `time`, in order. The shutter opens at `time`, so a cut on a frame stays
 * clean, and it closes before the next frame, so a video is played forwards only.
 */
export function exposureOf(
  time: Ticks,
  rate: FrameRate,
  own: MotionBlur | boolean = false,
  override: MotionBlur | boolean = own,
): Ticks[] {
  if (override === false) return [time];
  const { shutterAngle, samples } = {
    ...DEFAULTS,
    ...readMotionBlur(own, 'motionBlur'),
    ...readMotionBlur(override, 'motionBlur'),
  };
  if (shutterAngle === 0) return [time];
  return Array.from({ length: samples }, (_, i) => time + rate.timeOf((i * shutterAngle) / (samples * 360)));
}
