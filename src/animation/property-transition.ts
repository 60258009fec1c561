import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import type { Driver } from '../time/drivers.ts';
import { progressOf, type Interval } from '../values/interval.ts';
import { checkKeys, readValue } from '../values/value-type.ts';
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
  /** Gives `from`, `to` and their type in one. */
  interval?: Pick<Interval, 'type' | 'from' | 'to'>;
}

const KEYS = [...TRANSITION_KEYS, 'property', 'from', 'to', 'interval'];

/** Animates one property of an actor, or of any other object, between two values. */
export class PropertyTransition<
  Target extends object = object,
  Name extends AnimatedName<Target> = AnimatedName<Target>,
> extends Transition<Target> {
  /** The name of the property that it animates. */
  readonly property: Name;
  readonly #typeName: string | undefined;
  #from: unknown;
  #to: unknown;
  /** The property's value as this run began. */
  #initial: unknown;

  constructor(options: PropertyTransitionOptions<Target, Name>) {
    checkKeys(options, KEYS, 'PropertyTransition');
    const { property, interval, from = interval?.from, to = interval?.to, ...rest } = options;
    if (typeof property !== 'string') {
      throw new InputError(`PropertyTransition: property is ${quote(property)}, expected a property's name`);
    }
    super(rest);
    this.property = property;
    this.#typeName = interval?.type;
    this.#from = from;
    this.#to = to;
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

  /** @internal */
  protected override createDrivers(): Driver[] {
    const { target, property } = this;
    if (typeof target !== 'object' || target === null) {
      throw new InputError(`the target of the transition of "${property}" is ${quote(target)}, expected an object`);
    }
    const { type, drivers, get, set } = openChannel(target, property, this.#typeName);
    const read = (input: unknown): unknown =>
      input === undefined ? undefined : readValue(type, input, `${nameOf(target)}: ${property}`);
    const [from, to, mix] = [read(this.#from), read(this.#to), progressOf(type)];
    // Drivers that replace others in mid-run keep the value that the run began with.
    let keepsInitial = this.transport.hasBegun && this.#initial !== undefined;
    const begin = (): void => {
      drivers.sync();
      if (!keepsInitial && (from === undefined || to === undefined)) this.#initial = read(get());
      keepsInitial = false;
    };
    const apply = (): void =>
      set(mix(from === undefined ? this.#initial : from, to === undefined ? this.#initial : to, this.progress));
    return [{ target: drivers, begin, apply }];
  }
}
