import { resolveEasing } from '../../easing/easing.ts';
import { Timeline } from '../../time/timeline.ts';
import { direction, milliseconds, repeatCount, type TimelineOptions, type Timing } from '../../time/timing.ts';
import { boolean } from '../../values/types.ts';
import { isRecord, type ValueType } from '../../values/value-type.ts';
import type { Build, Check } from '../loader.ts';

/** The timeline checks each place, since only it knows its duration. */
const markers: ValueType<object> = {
  name: 'markers',
  expected: 'places by name, such as { "drop": 400, "half": { "progress": 0.5 } }',
  schema: { type: 'object' },
  read: (input) => (isRecord(input) ? input : undefined),
};

/** The options of `ease()`. The type keeps this in step with the engine's. */
export const timingChecks: Record<keyof Timing, Check> = {
  duration: milliseconds,
  delay: milliseconds,
  easing: resolveEasing,
  repeat: { ...repeatCount, expected: 'a whole number, 0 or more, or -1 for no end' },
  autoReverse: boolean,
};

/** The options of every kind of timeline. */
export const timelineChecks: Record<keyof TimelineOptions, Check> = { ...timingChecks, direction, markers };

/** `{ "type": "timeline" }`. */
export const buildTimeline: Build<Timeline> = (node, loader) => new Timeline(loader.options(node, timelineChecks));
