import { resolveEasing, type Easing, type EasingFunction } from '../easing/easing.ts';
import { InputError } from '../errors/errors.ts';
import { didYouMean } from '../errors/phrases.ts';
import type { Driver } from '../time/drivers.ts';
import { Timeline } from '../time/timeline.ts';
import { clamp } from '../values/geometry.ts';
import { checkKeys, readValue, type ValueType } from '../values/value-type.ts';
import { isWave, WAVES, type Wave } from './waves.ts';

/** What an alpha is made with. */
export interface AlphaOptions {
  timeline?: Timeline | null;
  /** By default, `linear`. */
  easing?: Easing | Wave;
}

/** The function that an easing or a wave stands for. `place` says in an error where the value came from. */
export function resolveCurve(easing: unknown, place: string): EasingFunction {
  if (isWave(easing)) return WAVES[easing];
  try {
    return resolveEasing(easing, place);
  } catch (error) {
    const hint = typeof easing === 'string' && didYouMean(easing, Object.keys(WAVES));
    if (!hint || !(error instanceof InputError) || error.message.includes('did you mean')) throw error;
    throw new InputError(error.message + hint);
  }
}

export const timelineType: ValueType<Timeline> = {
  name: 'timeline',
  expected: 'a timeline',
  schema: { type: 'string' },
  read: (input) => (input instanceof Timeline ? input : undefined),
};

export const alphaType: ValueType<Alpha> = {
  name: 'alpha',
  expected: 'an alpha',
  schema: { type: ['string', 'object'] },
  read: (input) => (input instanceof Alpha ? input : undefined),
};

/** A function of a timeline's playhead. Several alphas can share one timeline, each with a curve of its own. */
export class Alpha {
  #timeline: Timeline | null = null;
  #easing: Easing | Wave = 'linear';
  #curve: EasingFunction = WAVES.rampInc;
  /** Each driver, with what takes it off the present timeline. */
  readonly #drivers = new Map<Driver, (() => void) | undefined>();
  readonly #watchers = new Set<() => void>();

  constructor(options: AlphaOptions = {}) {
    checkKeys(options, ['timeline', 'easing'], 'Alpha');
    this.easing = options.easing ?? 'linear';
    this.timeline = options.timeline ?? null;
  }

  /** The timeline that it follows. */
  get timeline(): Timeline | null {
    return this.#timeline;
  }

  set timeline(timeline: Timeline | null) {
    if (timeline === this.#timeline) return;
    if (timeline !== null) readValue(timelineType, timeline, 'Alpha: timeline');
    for (const release of this.#drivers.values()) release?.();
    this.#timeline = timeline;
    for (const driver of this.#drivers.keys()) this.#drivers.set(driver, timeline?.transport.drive(driver));
    // A copy, since a watcher may watch anew.
    for (const watcher of [...this.#watchers]) watcher();
  }

  /** Its curve: any easing, or a wave. The timeline's own easing plays no part. */
  get easing(): Easing | Wave {
    return this.#easing;
  }

  set easing(easing: Easing | Wave) {
    this.#curve = resolveCurve(easing, 'Alpha: easing');
    this.#easing = easing;
    if (this.#timeline?.isPlaying) for (const { target } of this.#drivers.keys()) target.refresh();
  }

  /** The curve at the playhead, held to -1 to 2. It is 0 with no timeline. */
  get value(): number {
    return this.#timeline ? this.valueAt(this.#timeline.transport.head.fraction) : 0;
  }

  /** @internal The value when the playhead is at a fraction of its cycle. */
  valueAt(fraction: number): number {
    return clamp(this.#curve(fraction), -1, 2);
  }

  /** @internal Keeps a driver on whichever timeline the alpha has, until the function that it returns is called. */
  drive(driver: Driver): () => void {
    this.#drivers.set(driver, this.#timeline?.transport.drive(driver));
    return () => {
      this.#drivers.get(driver)?.();
      this.#drivers.delete(driver);
    };
  }

  /** @internal Calls back after each change of timeline, until the function that it returns is called. */
  watchTimeline(watcher: () => void): () => void {
    this.#watchers.add(watcher);
    return () => void this.#watchers.delete(watcher);
  }
}
