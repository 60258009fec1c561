import { InputError } from '../errors/errors.ts';
import { didYouMean, quote } from '../errors/phrases.ts';
import { currentScope, type Scope } from '../scene/scope.ts';
import { Drivers, type Urgency } from '../time/drivers.ts';
import { typeNamed, typeOfValue } from '../values/interval.ts';
import type { ValueType } from '../values/value-type.ts';
import { TransitionSet } from './transition-set.ts';

/** How a transition reads and writes one property. */
export interface AnimatedProperty<T = unknown> {
  /** The type of interval. By default it follows from the value. */
  readonly type?: string | ValueType<T, unknown>;
  get(): T;
  set(value: T): void;
}

/** An object that chooses for itself what transitions may animate. Any other has its own fields animated. */
export interface Animatable {
  /** Undefined leaves it to the field of that name. */
  animatedProperty(name: string): AnimatedProperty | undefined;
}

/** An animated property with all that the engine needs to know of it. */
export interface Channel extends AnimatedProperty {
  readonly type: ValueType<unknown, unknown>;
  readonly drivers: Drivers;
  /** Sets a checked value outside any driver: it ends the property's transition and notifies, and never tweens. */
  jump?(value: unknown): void;
}

/** Gives a property a checked value now, by its `jump` if it has one. */
export function jumpTo(channel: Channel, value: unknown): void {
  channel.drivers.sync();
  if (channel.jump) channel.jump(value);
  else channel.set(value);
}

/** What an actor keeps in itself, kept here for an object that is not the engine's. */
class Outsider {
  readonly transitions = new TransitionSet();
  readonly #drivers: { [U in Urgency]?: Drivers } = {};

  drivers(urgency: Urgency): Drivers {
    return (this.#drivers[urgency] ??= new Drivers(currentScope(), urgency));
  }
}

const outsiders = new WeakMap<Scope, WeakMap<object, Outsider>>();

export function outsider(target: object): Outsider {
  const scope = currentScope();
  const known = outsiders.get(scope) ?? new WeakMap<object, Outsider>();
  if (!known.has(target)) outsiders.set(scope, known.set(target, new Outsider()));
  return known.get(target)!;
}

/** What errors call a target. */
export const nameOf = (target: object): string => ('drivers' in target ? String(target) : 'the target');

/** Finds a property of any object. `typeName` is for a value whose type cannot be told by looking. */
export function openChannel(target: object, name: string, typeName?: string): Channel {
  const custom = (target as Partial<Animatable>).animatedProperty?.(name);
  if (custom && 'drivers' in custom) return custom as Channel;
  if (!custom && !(name in target)) {
    throw new InputError(`${nameOf(target)} has no property ${quote(name)}${didYouMean(name, Object.keys(target))}`);
  }
  const fields = target as Record<string, unknown>;
  const property = custom ?? { get: () => fields[name], set: (value: unknown) => void (fields[name] = value) };
  const declared = property.type ?? typeName;
  const type = typeof declared === 'string' ? typeNamed(declared) : (declared ?? typeOfValue(property.get()));
  if (!type) {
    const fix = 'registerProgress() adds a type, and an Interval names it';
    throw new InputError(`${name} is ${quote(property.get())}, expected a value that can be interpolated (${fix})`);
  }
  const isData = !custom && Object.getOwnPropertyDescriptor(target, name)?.writable === true;
  const drivers = outsider(target).drivers(isData ? 'beforeCode' : 'always');
  return { type, drivers, get: () => property.get(), set: (value) => property.set(value) };
}
