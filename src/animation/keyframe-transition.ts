import { resolveEasing, type Easing, type EasingFunction } from '../easing/easing.ts';
import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import { fraction } from '../values/types.ts';
import { checkKeys, readValue, type ProgressFunction } from '../values/value-type.ts';
import {
  PROPERTY_TRANSITION_KEYS,
  PropertyTransition,
  type AnimatedInputs,
  type AnimatedName,
  type PropertyTransitionOptions,
} from './property-transition.ts';

/** A value that a keyframe transition passes through. */
export interface Keyframe<Value = unknown> {
  /** A share of the duration, from 0 to 1. */
  readonly progress: number;
  readonly value: Value;
  /** The curve on the way to this key; linear by default. */
  readonly easing?: Easing;
}

/** What a keyframe transition is made with. */
export interface KeyframeTransitionOptions<
  Target extends object = object,
  Name extends AnimatedName<Target> = AnimatedName<Target>,
> extends PropertyTransitionOptions<Target, Name> {
  keys?: readonly Keyframe<AnimatedInputs<Target>[Name]>[];
}

interface Stop {
  readonly at: number;
  readonly value: unknown;
  readonly curve: EasingFunction;
}

const linear: EasingFunction = (progress) => progress;

/** Takes a property from `from` through its keys to `to`. With no `to`, it holds the last key's value. */
export class KeyframeTransition<
  Target extends object = object,
  Name extends AnimatedName<Target> = AnimatedName<Target>,
> extends PropertyTransition<Target, Name> {
  #keys: readonly Keyframe<AnimatedInputs<Target>[Name]>[] = [];

  constructor(options: KeyframeTransitionOptions<Target, Name>) {
    checkKeys(options, [...PROPERTY_TRANSITION_KEYS, 'keys'], 'KeyframeTransition');
    const { keys = [], ...rest } = options;
    super(rest);
    this.keys = keys;
  }

  /** The keys, in order of time. Two at one place make a jump. To change them, set a new list. */
  get keys(): readonly Keyframe<AnimatedInputs<Target>[Name]>[] {
    return this.#keys;
  }

  set keys(keys: readonly Keyframe<AnimatedInputs<Target>[Name]>[]) {
    checkKeyframes(keys);
    this.#keys = Object.freeze(keys.map((key) => Object.freeze({ ...key })).sort((a, b) => a.progress - b.progress));
    this.reconnect();
  }

  /** @internal */
  protected override route(
    mix: ProgressFunction<unknown>,
    read: (input: unknown) => unknown,
  ): ProgressFunction<unknown> {
    if (this.#keys.length === 0) return mix;
    const stops = this.#keys.map(({ progress: at, value, easing = linear }): Stop => {
      return { at, value: read(value), curve: resolveEasing(easing, 'easing') };
    });
    if (this.to !== undefined && stops.at(-1)!.at < 1) stops.push({ at: 1, value: read(this.to), curve: linear });
    return (from, _to, progress) => {
      const ahead = stops.findIndex(({ at }) => at > progress);
      const index = ahead < 0 ? stops.length - 1 : ahead;
      const [start, end] = [stops[index - 1] ?? { at: 0, value: from }, stops[index]];
      const isOvershoot = progress > 1 && end.at === 1;
      if (end.at === start.at || (ahead < 0 && !isOvershoot)) return end.value;
      const share = (progress - start.at) / (end.at - start.at);
      // A curve is only defined from 0 to 1, so an overshoot of the whole goes straight on.
      return mix(start.value, end.value, share < 0 || share > 1 ? share : end.curve(share));
    };
  }
}

/** Checks all but the values, whose type only the target knows. */
function checkKeyframes(keys: unknown): void {
  if (!Array.isArray(keys)) {
    throw new InputError(`KeyframeTransition: keys is ${quote(keys)}, expected a list of { progress, value, easing }`);
  }
  keys.forEach((key: Keyframe, index) => {
    const place = `KeyframeTransition: keys[${index}]`;
    checkKeys(key, ['progress', 'value', 'easing'], place);
    readValue(keyPlace, key.progress, `${place}.progress`);
    if (key.value === undefined) throw new InputError(`${place} has no value, expected the property's value there`);
    if (key.easing !== undefined) resolveEasing(key.easing, `${place}.easing`);
  });
}

/** Where a key is. */
export const keyPlace = { ...fraction, expected: 'a share of the duration, from 0 to 1', hint: undefined };
