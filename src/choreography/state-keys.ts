import { resolveCurve } from '../alpha/alpha.ts';
import type { Wave } from '../alpha/waves.ts';
import type { Easing, EasingFunction } from '../easing/easing.ts';
import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import type { Driver } from '../time/drivers.ts';
import { checkKeys, readValue, type ValueType } from '../values/value-type.ts';
import { share } from './animator.ts';
import { BoundProperty } from './binding.ts';

/** How a property makes its way to its value in a state. */
export interface StateKeyOptions {
  /** The state that the change must come from. By default any, unless that one has a key of its own. */
  source?: string | null;
  /** By default, `linear`. */
  easing?: Easing | Wave;
  /** The share of the duration, from 0 to 1, that passes before the property moves. */
  preDelay?: number;
  /** The share of the duration that is left when it has arrived. */
  postDelay?: number;
}

/** The value that a property has in a state. */
export interface StateKey extends Readonly<Required<StateKeyOptions>> {
  readonly state: string;
  readonly target: object;
  readonly property: string;
  readonly value: unknown;
}

/** Picks the keys that have all of these values. */
export type StateKeyFilter = Partial<Pick<StateKey, 'state' | 'source' | 'target' | 'property'>>;

const FILTER_KEYS = ['state', 'source', 'target', 'property'] as const;

export const stateName: ValueType<string> = {
  name: 'state',
  expected: 'the name of a state',
  schema: { type: 'string', minLength: 1 },
  read: (input) => (typeof input === 'string' && input !== '' ? input : undefined),
};

/** A checked key, and the way to its value. */
export class StateMove {
  readonly key: StateKey;
  readonly #property: BoundProperty;
  readonly #curve: EasingFunction;

  constructor(state: string, target: object, property: string, input: unknown, options: StateKeyOptions) {
    checkKeys(options, ['source', 'easing', 'preDelay', 'postDelay'], 'setKeys()');
    const { source = null, easing = 'linear', preDelay = 0, postDelay = 0 } = options;
    if (source !== null) readValue(stateName, source, 'setKeys(): source');
    if (readValue(share, preDelay, 'setKeys(): preDelay') + readValue(share, postDelay, 'setKeys(): postDelay') > 1) {
      const found = `${quote(preDelay)} and ${quote(postDelay)}`;
      throw new InputError(`preDelay and postDelay are ${found}, expected shares that add up to 1 at most`);
    }
    this.#curve = resolveCurve(easing, 'setKeys(): easing');
    this.#property = new BoundProperty(target, property);
    const value = this.#property.check(input);
    this.key = Object.freeze({ state, source, target, property, value, easing, preDelay, postDelay });
  }

  /** Whether its target has been destroyed. */
  get isGone(): boolean {
    return this.#property.isGone;
  }

  /** What takes the property from its present value to the key's. */
  driver(progress: () => number): Driver {
    const { channel, current, mix } = this.#property;
    const { preDelay, postDelay, value } = this.key;
    const valueAt = (at: number): unknown => {
      if (at >= 1 - postDelay) return mix(current, value, this.#curve(1));
      return at < preDelay ? current : mix(current, value, this.#curve((at - preDelay) / (1 - postDelay - preDelay)));
    };
    return { target: channel.drivers, apply: () => channel.set(valueAt(progress())) };
  }

  /** Gives the property the key's value now. */
  finish(): void {
    this.#property.put(this.key.value);
  }
}

/** All the keys of a State. Those of a destroyed actor are dropped. */
export class StateKeys {
  #moves: StateMove[] = [];

  /** Adds a key, in place of any for the same property and change. */
  put(move: StateMove): void {
    this.#moves = [...this.#moves.filter(({ key }) => !matches(key, move.key)), move];
  }

  find(filter: StateKeyFilter): StateMove[] {
    checkKeys(filter, FILTER_KEYS, 'the filter');
    this.#moves = this.#moves.filter((move) => !move.isGone);
    return this.#moves.filter(({ key }) => matches(key, filter));
  }

  remove(filter: StateKeyFilter): void {
    const removed = new Set(this.find(filter));
    this.#moves = this.#moves.filter((move) => !removed.has(move));
  }

  /** The keys that a change uses: those for its source, and those for any source that none of them overrides. */
  forChange(source: string | null, state: string): StateMove[] {
    const own = source === null ? [] : this.find({ state, source });
    const isOverridden = ({ key: { target, property } }: StateMove): boolean =>
      own.some(({ key }) => matches(key, { target, property }));
    return [...this.find({ state, source: null }).filter((move) => !isOverridden(move)), ...own];
  }
}

const matches = (key: StateKey, filter: StateKeyFilter): boolean =>
  FILTER_KEYS.every((name) => filter[name] === undefined || filter[name] === key[name]);
