import type { Easing } from '../easing/easing.ts';
import { choice, integerIn, numberIn } from '../values/types.ts';
import type { ValueType } from '../values/value-type.ts';
import type { MarkerPlace } from './markers.ts';

/** How an animation runs. Times are in milliseconds. */
export interface Timing {
  /** The length of one cycle. By default a spring takes its natural time. */
  duration?: number;
  /** The time before the first cycle. */
  delay?: number;
  easing?: Easing;
  /** How many cycles follow the first: `Infinity`, or Clutter's -1, for no end. */
  repeat?: number;
  /** Whether every other cycle runs the other way. */
  autoReverse?: boolean;
}

export type Direction = 'forward' | 'backward';

/** What a timeline is made with. By default it lasts 1000 ms, and is linear. */
export interface TimelineOptions extends Timing {
  direction?: Direction;
  markers?: Readonly<Record<string, MarkerPlace>>;
}

export const TIMING_KEYS = ['duration', 'delay', 'easing', 'repeat', 'autoReverse'];
export const TIMELINE_KEYS = [...TIMING_KEYS, 'direction', 'markers'];

/** Thirty days: far beyond any scene, and a few of them still add up exactly in ticks. */
const MAX_SPAN = 30 * 24 * 3600 * 1000;

export const milliseconds: ValueType<number> = {
  ...numberIn(0, MAX_SPAN),
  expected: 'milliseconds, from 0 up to 30 days',
};

const count = integerIn(-1);

export const repeatCount: ValueType<number> = {
  ...count,
  expected: 'a whole number, 0 or more, or -1 or Infinity for no end',
  read: (input) => (input === -1 || input === Infinity ? Infinity : count.read(input)),
};

export const direction = choice('forward', 'backward');
