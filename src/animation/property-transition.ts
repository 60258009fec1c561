import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import type { Driver } from '../time/drivers.ts';
import { Interval, progressOf } from '../values/interval.ts';
import { checkKeys, readValue, type ProgressFunction } from '../values/value-type.ts';
import { nameOf, openChannel } from './channel.ts';
import { Transition, TRANSITION_KEYS, type TransitionOptions } from './transition.ts';

/** What may be written for each property of a target that a transition can animate. */
export type AnimatedInputs<Target> = Target extends { $inputs: infer Inputs }
  ? Inputs & { [path: `@${string}`]: unknown }
  : Target extends { animatedProperty: unknown }
    ? Record<string, unknown>
    : keyof Target extends never
      ? Record<string, unknown>
      : Target;

export type AnimatedName<Target> = keyof AnimatedInputs<Target> & string;

/** What a property transition is made with. */
export interface PropertyTransitionOptions<
  Target extends object = object,
  Name extends AnimatedName<Target> = AnimatedName<Target>,
> extends TransitionOptions<Target> {
  property: Name;
  /** By default, the property's value when the delay is over. */
  from?: AnimatedInputs<Target>[Name];
  /** By default, the property's value when the delay is over. */
  to?: AnimatedInputs<Target>[Name];
  /** Gives `from`, `to` and their type in one. A subclass's `between()` is used to interpolate. */
  interval?: Pick<Interval, 'type' | 'from' | 'to'>;
}

export const PROPERTY_TRANSITION_KEYS = [...TRANSITION_KEYS, 'property', 'from', 'to', 'interval'];

/** Animates one property of an actor, or of any other object, between two values. */
export class PropertyTransition<
  Target extends object = object,
  Name extends AnimatedName<Target> = AnimatedName<Target>,
> extends Transition<Target> {
  #property!: Name;
  readonly #interval: PropertyTransitionOptions['interval'];
  #from: unknown;
  #to: unknown;
  /** The property's value as this run began. */
  #initial: unknown;
  #isInitialKnown = false;

  constructor(options: PropertyTransitionOptions<Target, Name>) {
    checkKeys(options, PROPERTY_TRANSITION_KEYS, 'PropertyTransition');
    const { property, interval, from = interval?.from, to = interval?.to, ...rest } = options;
    super(rest);
    this.property = property;
    this.#interval = interval;
    this.#from = from;
    this.#to = to;
  }

  /** The name of the property that it animates, or a path such as `@effects.glow.radius`. */
  get property(): Name {
    return this.#property;
  }

  set property(name: Name) {
    if (typeof name !== 'string') {
      throw new InputError(`PropertyTransition: property is ${quote(name)}, expected a property's name`);
    }
    this.#property = name;
    this.#isInitialKnown = false;
    this.reconnect();
  }

  /** The value at progress 0; undefined for the property's own as each run begins. */
  get from(): AnimatedInputs<Target>[Name] | undefined {
    return this.#from as AnimatedInputs<Target>[Name] | undefined;
  }

  set from(value: AnimatedInputs<Target>[Name] | undefined) {
    this.#from = value;
    this.reconnect();
  }

  /** The value at progress 1; undefined for the property's own as each run begins. */
  get to(): AnimatedInputs<Target>[Name] | undefined {
    return this.#to as AnimatedInputs<Target>[Name] | undefined;
  }

  set to(value: AnimatedInputs<Target>[Name] | undefined) {
    this.#to = value;
    this.reconnect();
  }

  /** @internal The way from `from` to `to`, given the way between any two values and a check for others. */
  protected route(mix: ProgressFunction<unknown>, _read: (input: unknown) => unknown): ProgressFunction<unknown> {
    return mix;
  }

  /** @internal */
  protected override createDrivers(): Driver[] {
    const { target, property } = this;
    if (typeof target !== 'object' || target === null) {
      throw new InputError(`the target of the transition of "${property}" is ${quote(target)}, expected an object`);
    }
    const { type, drivers, get, set } = openChannel(target, property, this.#interval?.type);
    const read = (input: unknown): unknown =>
      input === undefined ? undefined : readValue(type, input, `${nameOf(target)}: ${property}`);
    const interval = this.#interval;
    const isCustom = interval instanceof Interval && interval.between !== Interval.prototype.between;
    const between: ProgressFunction<unknown> = isCustom
      ? (...args) => read(interval.between(...args))
      : progressOf(type);
    const [from, to, mix] = [read(this.#from), read(this.#to), this.route(between, read)];
    // Drivers that replace others in mid-run keep the value that the run began with.
    let keepsInitial = this.hasBegun && this.#isInitialKnown;
    const begin = (): void => {
      drivers.sync();
      if (!keepsInitial && (from === undefined || to === undefined)) {
        this.#initial = read(get());
        this.#isInitialKnown = true;
      }
      keepsInitial = false;
    };
    const apply = (): void =>
      set(mix(from === undefined ? this.#initial : from, to === undefined ? this.#initial : to, this.progress));
    return [{ target: drivers, begin, apply }];
  }
}
