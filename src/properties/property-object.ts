import { openChannel, type Channel } from '../animation/channel.ts';
import { Ease, type Goal } from '../animation/ease.ts';
import { EasingStack, type EasingState } from '../animation/easing-state.ts';
import { tween } from '../animation/implicit-transition.ts';
import { TransitionSet } from '../animation/transition-set.ts';
import { Transition } from '../animation/transition.ts';
import type { Easing } from '../easing/easing.ts';
import { InputError } from '../errors/errors.ts';
import { didYouMean, quote } from '../errors/phrases.ts';
import { Emitter } from '../events/emitter.ts';
import type { Task } from '../script/task.ts';
import { Drivers } from '../time/drivers.ts';
import type { Timing } from '../time/timing.ts';
import { isRecord, mismatch, readValue } from '../values/value-type.ts';
import { attachmentsOf, followPath, isPath } from './attachment-path.ts';
import { Notifier } from './notifier.ts';
import { OBJECT_EVENTS, type ObjectEvents } from './object-events.ts';
import { isStored, type Property, type StoredProperty } from './property.ts';

/** A stored property, and a checked value for it. */
export type Assignment = readonly [property: StoredProperty, value: unknown];

/** Values for properties of attachments, by path. */
type Paths = { readonly [path: `@${string}`]: unknown };

/** An object whose properties come from tables: see `withProperties`. */
export class PropertyObject extends Emitter {
  /** @internal */
  static override readonly eventNames: readonly string[] = OBJECT_EVENTS;
  /** @internal */
  static readonly typeName: string = 'object';
  /** @internal */
  static readonly properties: ReadonlyMap<string, Property> = new Map();
  /** @internal */
  static readonly defaults: Readonly<Record<string, unknown>> = {};
  declare readonly $events: ObjectEvents;
  /** For the compiler only: what may be written for each property. */
  declare readonly $inputs: object;
  /** @internal The stored values. Whoever reads them has first synced `drivers`, or the whole scene. */
  readonly values: object = { ...this.#class.defaults };
  /** @internal */
  readonly drivers = new Drivers(this.scope, 'onRead', this);
  #transitions: TransitionSet | undefined;
  #easingStack: EasingStack | undefined;
  #notifier: Notifier | undefined;
  #freezes = 0;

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

  /** Sets several properties at once. If one of them is wrong, none is set. `notify` waits until all are. */
  set(properties: Partial<this['$inputs']>): this {
    this.assignAll(this.parseAll(properties));
    return this;
  }

  /**
   * Animates properties from their current values to these, each by a transition of its own, which takes over from an
   * earlier one. A number for `options` is the duration. A path such as `@effects.glow.radius` reaches an attachment.
   */
  ease(properties: Partial<this['$inputs']> | (Partial<this['$inputs']> & Paths), options?: Timing | number): Task {
    const goals = Object.entries(this.#expectRecord(properties)).flatMap(([name, input]) => this.#goals(name, input));
    return new Ease(this, this.transitions, goals, options);
  }

  /**
   * From now until `restoreEasingState()`, setting a property tweens it. A number is the duration. What is left out is
   * 250 ms of `easeOutCubic` with no delay, whatever was saved before.
   */
  saveEasingState(state: Partial<EasingState> | number = {}): this {
    this.#easing.save(state);
    this.scope.clock.witness?.notice(this);
    return this;
  }

  /** Goes back to the easing state before the last `saveEasingState()`. Tweens that have begun go on. */
  restoreEasingState(): this {
    this.#easing.restore();
    return this;
  }

  /** Saves an easing state, calls `change`, and restores the state, even if `change` throws. */
  withEasing(state: Partial<EasingState> | number, change: (target: this) => void): this {
    if (typeof change !== 'function') {
      throw new InputError(
        `${this}: withEasing() was given ${quote(change)}, expected a function that sets properties`,
      );
    }
    this.saveEasingState(state);
    try {
      change(this);
    } finally {
      this.restoreEasingState();
    }
    return this;
  }

  /** The duration of the saved easing state, in milliseconds; 0 while none is saved. */
  get easingDuration(): number {
    return this.#easing.current.duration;
  }

  set easingDuration(duration: number) {
    this.#easing.change({ duration });
  }

  /** The delay of the saved easing state, in milliseconds. */
  get easingDelay(): number {
    return this.#easing.current.delay;
  }

  set easingDelay(delay: number) {
    this.#easing.change({ delay });
  }

  /** The curve of the saved easing state. */
  get easingMode(): Easing {
    return this.#easing.current.easing;
  }

  set easingMode(easing: Easing) {
    this.#easing.change({ easing });
  }

  /** Becomes a transition's target, keeps it under a name that is not in use, and starts it. Returns the transition. */
  addTransition<Added extends Transition>(name: string, transition: Added): Added {
    if (typeof name !== 'string' || !(transition instanceof Transition)) {
      const found = `${quote(name)} and ${quote(transition)}`;
      throw new InputError(`${this}: addTransition() was given ${found}, expected a name and a transition`);
    }
    if (this.getTransition(name)?.transport.isUnderWay) {
      throw new InputError(`${this} has a transition ${quote(name)} under way already (remove it first)`);
    }
    transition.target = this;
    this.transitions.put(name, transition);
    return transition;
  }

  /** The transition with a name. One that a setter or `ease()` made has its property's, for as long as it runs. */
  getTransition(name: string): Transition | undefined {
    return this.#transitions?.get(name);
  }

  /** Stops a named transition where it is, and forgets it. Does nothing if there is none. */
  removeTransition(name: string): this {
    this.#transitions?.remove(name);
    return this;
  }

  /** As `removeTransition`, for them all. */
  removeAllTransitions(): this {
    this.#transitions?.removeAll();
    return this;
  }

  /** Holds `notify` back until as many calls of `thawNotify()`. */
  freezeNotify(): this {
    this.#freezes++;
    return this;
  }

  /** Undoes one `freezeNotify()`. The last emits `notify` once for each property that has a new value. */
  thawNotify(): this {
    if (this.#freezes === 0) throw new InputError(`${this} has nothing to thaw (call freezeNotify() first)`);
    if (--this.#freezes === 0 && !this.scope.clock.moving.isApplying) this.#notifier?.tellAll();
    return this;
  }

  /** What errors call it: `Rectangle "card"`. */
  override toString(): string {
    const { id } = this.values as { id?: string | null };
    return id ? `${this.#class.typeName} "${id}"` : this.#class.typeName;
  }

  /** @internal */
  get transitions(): TransitionSet {
    return (this.#transitions ??= new TransitionSet(this));
  }

  /** @internal The state under which a change is tweened; undefined if it should jump. */
  get easingState(): EasingState | undefined {
    const state = this.#easingStack?.current;
    return state && state.duration > 0 && !this.#transitions?.isClosed ? state : undefined;
  }

  /** @internal Stops, for good, all that animates it and its attachments. */
  dispose(): void {
    if (this.transitions.isClosed) return;
    this.transitions.close();
    this.drivers.close();
    this.#notifier?.close();
    for (const attachment of attachmentsOf(this)) attachment.dispose();
  }

  /** @internal */
  animatedProperty(name: string): Channel {
    if (isPath(name)) return openChannel(...followPath(this, name));
    const property = this.#property(name);
    const set = isStored(property)
      ? (value: unknown): void => this.write(property, value)
      : (value: unknown): void => this.#split(property, value).forEach((part) => this.write(...part));
    const jump = (value: unknown): void => this.assignAll(this.#split(property, value), false);
    return { type: property.type, drivers: this.drivers, get: () => this.read(property), set, jump };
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
  parseAll(inputs: unknown): Assignment[] {
    const properties = this.#expectRecord(inputs);
    const assignments: Assignment[] = [];
    for (const name in properties) {
      const property = this.#property(name);
      if (properties[name] !== undefined) assignments.push(...this.parse(property, properties[name]));
    }
    return assignments;
  }

  /** @internal What a setter does: it tweens, or else ends the property's transition and writes. For a driver it only writes. */
  assign(property: StoredProperty, value: unknown, mayTween = true): void {
    this.drivers.sync();
    if (this.scope.clock.moving.isApplying) return this.write(property, value);
    const state = mayTween && property.type.mix && value !== null ? this.easingState : undefined;
    const from = state ? this.read(property) : null;
    if (state && from !== null) {
      return tween(this.transitions, { target: this, property: property.name, from, to: value }, state);
    }
    this.#transitions?.remove(property.name);
    this.write(property, value);
    this.#notifier?.tell(property.name);
  }

  /** @internal Assigns them all before `notify` tells of any. */
  assignAll(assignments: readonly Assignment[], mayTween = true): void {
    this.#freezes++;
    try {
      for (const [property, value] of assignments) this.assign(property, value, mayTween);
    } finally {
      this.#freezes--;
    }
    if (!this.scope.clock.moving.isApplying) for (const [{ name }] of assignments) this.#notifier?.tell(name);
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
   * @internal Called after a stored value has changed, but not for the constructor's. It may only mark things as out of date:
   * how often it is called for an animated value depends on the frame rate.
   */
  protected changed(_property: StoredProperty): void {}

  /** @internal */
  protected override handlersChanged(name: string): void {
    this.scope.clock.witness?.notice(this);
    if (name !== 'notify') return;
    if (this.hasHandlers(name)) return void (this.#notifier ??= new Notifier(this, () => this.#freezes > 0));
    this.#notifier?.close();
    this.#notifier = undefined;
  }

  get #easing(): EasingStack {
    return (this.#easingStack ??= new EasingStack(this));
  }

  #expectRecord(properties: unknown): Record<string, unknown> {
    if (isRecord(properties)) return properties;
    throw new InputError(`${this} was given ${quote(properties)}, expected an object of properties`);
  }

  /** What `ease()` makes of one input: a transition's property and end for each part of it. */
  #goals(name: string, input: unknown): Goal[] {
    if (input === undefined) return [];
    const property = this.#class.properties.get(name);
    if (property) return this.parse(property, input).map(([part, value]) => [part.name, value]);
    return [[name, readValue(openChannel(this, name).type, input, `${this}: ${name}`)]];
  }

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
