import type { Actor } from '../actors/actor.ts';
import { resolveEasing, type Easing } from '../easing/easing.ts';
import type { Step } from '../script/step.ts';
import { milliseconds } from '../time/timing.ts';
import type { Rect, Size } from '../values/geometry.ts';
import { choice } from '../values/types.ts';
import { checkKeys, readValue } from '../values/value-type.ts';

const HEADINGS = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] } as const;

/** How one scene of a series gives way to the next. The two overlap for its duration. */
export interface SceneChange {
  readonly type: 'crossfade' | 'slide' | 'wipe';
  /** In milliseconds; 500 by default. */
  readonly duration?: number;
  /** The way that a slide or a wipe moves; `left` by default. */
  readonly direction?: keyof typeof HEADINGS;
  readonly easing?: Easing;
}

export const changeType = choice('crossfade', 'slide', 'wipe');
export const heading = choice(...(Object.keys(HEADINGS) as (keyof typeof HEADINGS)[]));

/** Checks a change, which may be its type alone, and fills in the defaults. */
export function readChange(input: unknown, place: string): Required<SceneChange> {
  const change = (typeof input === 'string' ? { type: input } : input) as SceneChange;
  checkKeys(change, ['type', 'duration', 'direction', 'easing'], place);
  const type = readValue(changeType, change.type, `${place}.type`);
  const easing = change.easing ?? (type === 'crossfade' ? 'easeInOutSine' : 'easeInOutCubic');
  resolveEasing(easing, `${place}.easing`);
  const duration = readValue(milliseconds, change.duration ?? 500, `${place}.duration`);
  return { type, easing, duration, direction: readValue(heading, change.direction ?? 'left', `${place}.direction`) };
}

/** Poses `next` and sets the change going. Under a scene that is `seeThrough`, the old one has to leave as well. */
export function playChange(
  change: Required<SceneChange>,
  old: Actor | undefined,
  next: Actor,
  size: Size,
  seeThrough: boolean,
): Step {
  const timing = { duration: change.duration, easing: change.easing };
  const [dx, dy] = HEADINGS[change.direction];
  const { width, height } = size;
  /** The frame, moved some frames along the heading. */
  const frame = (steps: number): Rect => ({ x: steps * dx * width, y: steps * dy * height, width, height });
  const leaving = seeThrough || change.type === 'slide' ? [old ?? []].flat() : [];
  const [before, during, after] = {
    crossfade: [{ opacity: 0 }, { opacity: 1 }, { opacity: 0 }],
    slide: [-1, 0, 1].map((steps) => ({ translateX: frame(steps).x, translateY: frame(steps).y })),
    wipe: [-1, 0, 1].map((steps) => ({ clip: frame(steps) })),
  }[change.type];
  return [next.set(before).ease(during, timing), ...leaving.map((actor) => actor.set(during).ease(after, timing))];
}
