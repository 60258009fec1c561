import type { Animatable, Channel } from '../animation/channel.ts';
import { Ease, type EaseOptions } from '../animation/ease.ts';
import { TransitionSet } from '../animation/transition-set.ts';
import { InputError } from '../errors/errors.ts';
import { didYouMean, quote } from '../errors/phrases.ts';
import { Emitter } from '../events/emitter.ts';
import type { Task } from '../script/task.ts';
import { Drivers } from '../time/drivers.ts';
import { isRecord, mismatch } from '../values/value-type.ts';
import { OBJECT_EVENTS, type ObjectEvents } from './object-events.ts';
import { isStored, type Property, type StoredProperty } from './property.ts';

/** A stored property, and a checked value for it. */
export type Assignment = readonly [property: StoredProperty, value: unknown];

/** An object whose properties come from tables: see `withProperties`. */
export class PropertyObject extends Emitter implements Animatable {
  static override readonly eventNames: readonly string[] = OBJECT_EVENTS;
  static readonly typeName: string = 'object';
  static readonly properties: ReadonlyMap<string, Property> = new Map();
  static readonly defaults: Readonly<Record<string, unknown>> = {};
  declare readonly $events: ObjectEvents;
  /** For the compiler only: what may be written for each property. */
  declare readonly $inputs: object;
  /** @internal The stored values. Whoever reads them has first synced `drivers`, or the whole scene. */
  readonly values: object = { ...this.#class.defaults };
  /** @internal */
  readonly drivers = new Drivers(this.scope, 'onRead');
  #transitions: TransitionSet | undefined;

  constructor(properties: object = {}) {
    super();
    const values = this.values as Record<string, unknown>;
    // Set first, so that an error about another property can name the object.
    if ('id' in values && isRecord(properties) && typeof properties.id === 'string') values.id = properties.id;
    for (const [property, value] of this.parseAll(properties)) {
      property.attach?.(this as never, value, values[property.name]);
      values[property.name] = value;
    }
  }

  /** Sets several properties at once. If one of them is wrong, none is set. */
  set(properties: Partial<this['$inputs']>): this {
    for (const [property, value] of this.parseAll(properties)) this.assign(property, value);
    return this;
  }

  /**
   * Animates properties from their current values to these, each by a transition of its own, which takes over from an
   * earlier one. A number for `options` is the duration.
   */
  ease(properties: Partial<this['$inputs']>, options?: EaseOptions | number): Task {
    const goals = this.parseAll(properties).map(([{ name }, value]) => [name, value] as const);
    return new Ease(this, this.transitions, goals, options);
  }

  /** What errors call it: `Rectangle "card"`. */
  override toString(): string {
    const { id } = this.values as { id?: string | null };
    return id ? `${this.#class.typeName} "${id}"` : this.#class.typeName;
  }

  /** @internal */
  get transitions(): TransitionSet {
    return (this.#transitions ??= new TransitionSet());
  }

  /** @internal */
  animatedProperty(name: string): Channel {
    const property = this.#property(name);
    const set = isStored(property)
      ? (value: unknown): void => this.write(property, value)
      : (value: unknown): void => this.#split(property, value).forEach((part) => this.write(...part));
    return { type: property.type, drivers: this.drivers, get: () => this.read(property), set };
  }

  /** @internal A property's value at the clock's time. */
  read(property: Property): unknown {
    if (isStored(property)) {
      this.drivers.sync();
      const value = (this.values as Record<string, unknown>)[property.name];
      return value === null && property.automatic ? property.automatic(this as never) : value;
    }
    const { standsFor } = property;
    if (typeof standsFor === 'string') return this.read(this.#property(standsFor));
    return Object.fromEntries(Object.entries(standsFor).map(([key, name]) => [key, this.read(this.#property(name))]));
  }

  /** @internal Checks an input, and spells out a shorthand. */
  parse(property: Property, input: unknown): Assignment[] {
    const value = property.type.read(input);
    if (value === undefined) throw new InputError(`${this}: ${property.name} ${mismatch(property.type, input)}`);
    return this.#split(property, value);
  }

  /** @internal As `parse`, for each property that is not undefined. */
  parseAll(properties: unknown): Assignment[] {
    if (!isRecord(properties)) {
      throw new InputError(`${this} was given ${quote(properties)}, expected an object of properties`);
    }
    const assignments: Assignment[] = [];
    for (const name in properties) {
      const property = this.#property(name);
      if (properties[name] !== undefined) assignments.push(...this.parse(property, properties[name]));
    }
    return assignments;
  }

  /** @internal What a setter does: it ends the property's implicit transition, unless a driver called it, and writes. */
  assign(property: StoredProperty, value: unknown): void {
    this.drivers.sync();
    if (!this.scope.clock.moving.isApplying) this.#transitions?.remove(property.name);
    this.write(property, value);
  }

  /** @internal What a driver does: it stores a checked value, and no more. */
  write(property: StoredProperty, value: unknown): void {
    const values = this.values as Record<string, unknown>;
    if (values[property.name] === value) return;
    property.attach?.(this as never, value, values[property.name]);
    values[property.name] = value;
    this.changed(property);
  }

  /**
   * Called after a stored value has changed, but not for the constructor's. It may only mark things as out of date:
   * how often it is called for an animated value depends on the frame rate.
   */
  protected changed(_property: StoredProperty): void {}

  get #class(): typeof PropertyObject {
    return this.constructor as typeof PropertyObject;
  }

  #property(name: string): Property {
    const { properties } = this.#class;
    const property = properties.get(name);
    if (property) return property;
    throw new InputError(`${this} has no property ${quote(name)}${didYouMean(name, properties.keys())}`);
  }

  #split(property: Property, value: unknown): Assignment[] {
    if (isStored(property)) return [[property, value]];
    const { standsFor } = property;
    if (typeof standsFor === 'string') return this.#split(this.#property(standsFor), value);
    const fields = value as Record<string, unknown>;
    return Object.entries(standsFor).flatMap(([key, name]) => this.#split(this.#property(name), fields[key]));
  }
}
