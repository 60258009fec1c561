import { resolveCurve, timelineType } from '../alpha/alpha.ts';
import type { Wave } from '../alpha/waves.ts';
import { nameOf } from '../animation/channel.ts';
import type { AnimatedInputs, AnimatedName } from '../animation/property-transition.ts';
import type { Easing } from '../easing/easing.ts';
import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import type { Step } from '../script/step.ts';
import { Timeline } from '../time/timeline.ts';
import { boolean, choice, number } from '../values/types.ts';
import { checkKeys, readValue, type ValueType } from '../values/value-type.ts';
import { BoundProperty } from './binding.ts';
import { KeyTrack, type Interpolation } from './key-track.ts';

/** What an animator is made with. */
export interface AnimatorOptions {
  /** Set on the timeline. One that the animator makes for itself lasts 2000 ms by default. */
  duration?: number;
  timeline?: Timeline;
}

/** A value that a property has at a progress. */
export interface AnimatorKey {
  readonly target: object;
  readonly property: string;
  readonly progress: number;
  readonly value: unknown;
  /** Paces the way to this key from the one before. */
  readonly easing: Easing | Wave;
}

/** Picks the keys that have all of these values. */
export type AnimatorKeyFilter = Partial<Pick<AnimatorKey, 'target' | 'property' | 'progress'>>;

/** How an animator treats one property. */
export interface TrackOptions {
  /** `cubic` makes a smooth curve through the keys of a number. */
  interpolation?: Interpolation;
  /** Whether the value that the property has as a run begins stands in for the first key's. */
  easeIn?: boolean;
}

export const interpolation = choice<Interpolation>('linear', 'cubic');

export const share: ValueType<number> = {
  name: 'share',
  expected: 'a share of the duration, from 0 to 1',
  schema: { type: 'number', minimum: 0, maximum: 1 },
  read: (input) => (typeof input === 'number' && input >= 0 && input <= 1 ? input : undefined),
};

/** Key frames for any properties of any objects, on one timeline. A destroyed actor's keys are dropped. */
export class Animator {
  #timeline: Timeline;
  /** Each track, with what takes its driver off the timeline. */
  readonly #tracks = new Map<KeyTrack, () => void>();
  readonly #byTarget = new Map<object, Map<string, KeyTrack>>();

  constructor(options: AnimatorOptions = {}) {
    checkKeys(options, ['duration', 'timeline'], 'Animator');
    const { duration, timeline = new Timeline({ duration: 2000 }) } = options;
    this.#timeline = readValue(timelineType, timeline, 'Animator: timeline');
    if (duration !== undefined) this.duration = duration;
  }

  /** The timeline that it follows. That timeline's easing plays no part. */
  get timeline(): Timeline {
    return this.#timeline;
  }

  set timeline(timeline: Timeline) {
    readValue(timelineType, timeline, 'Animator: timeline');
    for (const release of this.#tracks.values()) release();
    this.#timeline = timeline;
    for (const track of this.#tracks.keys()) this.#drive(track);
  }

  /** Its timeline's duration, in milliseconds. */
  get duration(): number {
    return this.#timeline.duration;
  }

  set duration(ms: number) {
    this.#timeline.duration = ms;
  }

  /** Gives a property a value at a progress, in place of any key there. `easing` paces the way to it. */
  setKey<Target extends object, Name extends AnimatedName<Target>>(
    target: Target,
    property: Name,
    progress: number,
    value: AnimatedInputs<Target>[Name],
    easing: Easing | Wave = 'linear',
  ): this {
    const known = this.#byTarget.get(target)?.get(property);
    const track = known ?? new KeyTrack(new BoundProperty(target, property));
    track.put({
      progress: readValue(share, progress, 'setKey(): progress'),
      value: track.property.check(value),
      easing,
      curve: resolveCurve(easing, 'setKey(): easing'),
    });
    if (known) return this.#refresh(track);
    this.#byTarget.set(target, (this.#byTarget.get(target) ?? new Map<string, KeyTrack>()).set(property, track));
    this.#drive(track);
    return this;
  }

  /** Its keys, property by property and in order of progress. */
  getKeys(filter: AnimatorKeyFilter = {}): AnimatorKey[] {
    return this.#matching(filter, 'getKeys()').flatMap(({ property: { target, name }, keys }) =>
      keys
        .filter(({ progress }) => progress === (filter.progress ?? progress))
        .map(({ progress, value, easing }) => ({ target, property: name, progress, value, easing })),
    );
  }

  /** Removes keys: all of them, with no filter. A property that has none left stays as it is. */
  removeKeys(filter: AnimatorKeyFilter = {}): this {
    for (const track of this.#matching(filter, 'removeKeys()')) {
      const left = track.keys.filter(({ progress }) => progress !== (filter.progress ?? progress));
      if (left.length > 0) {
        track.keys = left;
        this.#refresh(track);
      } else {
        this.#drop(track);
      }
    }
    return this;
  }

  /** Changes how a property that has keys is treated. */
  setTrack<Target extends object>(target: Target, property: AnimatedName<Target>, options: TrackOptions): this {
    checkKeys(options, ['interpolation', 'easeIn'], 'setTrack()');
    const track = this.#track(target, property);
    const easeIn = readValue(boolean, options.easeIn ?? track.easeIn, 'setTrack(): easeIn');
    const way = options.interpolation ?? track.interpolation;
    track.interpolation = readValue(interpolation, way, 'setTrack(): interpolation');
    track.easeIn = easeIn;
    return this.#refresh(track);
  }

  /** How a property that has keys is treated. */
  getTrack<Target extends object>(target: Target, property: AnimatedName<Target>): Required<TrackOptions> {
    const track = this.#track(target, property);
    return { interpolation: track.interpolation, easeIn: track.easeIn };
  }

  /** The value that a property would have at a progress, in a run that began now. It changes nothing. */
  computeValue<Target extends object>(target: Target, property: AnimatedName<Target>, progress: number): unknown {
    const track = this.#track(target, property);
    return track.valueAt(readValue(number, progress, 'computeValue(): progress'), track.property.current);
  }

  /** Plays its timeline from the start. */
  start(): this {
    this.#dropDestroyed();
    this.#timeline.stop().start();
    return this;
  }

  /** Lets a script wait for it. */
  toStep(): Step {
    return this.#timeline;
  }

  /** @internal Gives each property the value that a run would leave it with. */
  finish(): void {
    this.#dropDestroyed();
    for (const track of this.#tracks.keys()) track.property.put(track.valueAt(1, track.property.current));
  }

  #drive(track: KeyTrack): void {
    const { transport } = this.#timeline;
    this.#tracks.set(track, transport.drive(track.driver(() => transport.head.fraction)));
  }

  #drop(track: KeyTrack): void {
    const { target, name } = track.property;
    this.#tracks.get(track)?.();
    this.#tracks.delete(track);
    const siblings = this.#byTarget.get(target);
    siblings?.delete(name);
    if (siblings?.size === 0) this.#byTarget.delete(target);
  }

  #dropDestroyed(): void {
    for (const track of this.#tracks.keys()) if (track.property.isGone) this.#drop(track);
  }

  #refresh(track: KeyTrack): this {
    if (this.#timeline.isPlaying) track.property.channel.drivers.refresh();
    return this;
  }

  #matching(filter: AnimatorKeyFilter, place: string): KeyTrack[] {
    checkKeys(filter, ['target', 'property', 'progress'], place);
    this.#dropDestroyed();
    return [...this.#tracks.keys()].filter(
      ({ property: { target, name } }) => target === (filter.target ?? target) && name === (filter.property ?? name),
    );
  }

  #track(target: object, property: string): KeyTrack {
    const track = this.#byTarget.get(target)?.get(property);
    if (track && !track.property.isGone) return track;
    throw new InputError(`the animator has no key for ${quote(property)} of ${nameOf(target)} (setKey() adds one)`);
  }
}
