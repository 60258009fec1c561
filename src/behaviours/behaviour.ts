import type { Actor } from '../actors/actor.ts';
import { alphaType } from '../alpha/alpha.ts';
import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import type { ObjectEvents } from '../properties/object-events.ts';
import { PropertyObject } from '../properties/property-object.ts';
import type { StoredProperty } from '../properties/property.ts';
import { withProperties } from '../properties/with-properties.ts';
import { nullable, string } from '../values/types.ts';

/** A behaviour's events and their arguments. */
export interface BehaviourEvents extends ObjectEvents {
  applied: [actor: Actor];
  removed: [actor: Actor];
}

/** What ties one actor to a behaviour. Each function undoes its part. */
interface Link {
  readonly stopWatching: () => void;
  stopDriving?: () => void;
}

/** Poses any number of actors by the value of one alpha. A subclass gives `pose`. */
export class Behaviour extends withProperties(PropertyObject, 'Behaviour', {
  id: { type: nullable(string), default: null, doc: 'What a JSON scene and errors call it.' },
  alpha: { type: nullable(alphaType), default: null, doc: 'What drives it. It acts while that timeline plays.' },
}) {
  /** @internal */
  static override readonly eventNames: readonly string[] = [...PropertyObject.eventNames, 'applied', 'removed'];
  declare readonly $events: BehaviourEvents;
  readonly #links = new Map<Actor, Link>();

  /** The actors that it is applied to, oldest first. */
  get actors(): Actor[] {
    return [...this.#links.keys()];
  }

  /** Whether it is applied to an actor. */
  isApplied(actor: Actor): boolean {
    return this.#links.has(actor);
  }

  /** Starts to pose some actors. One that it has already is left as it is. */
  apply(...actors: Actor[]): this {
    for (const actor of actors) {
      if (!(actor instanceof PropertyObject && 'childList' in actor)) {
        throw new InputError(`${this} was applied to ${quote(actor)}, expected an actor`);
      }
      if (actor.isDestroyed) throw new InputError(`${this} was applied to ${actor}, which has been destroyed`);
    }
    for (const actor of actors) this.link(actor);
    return this;
  }

  /** Lets go of some actors, which stay as they are. */
  remove(...actors: Actor[]): this {
    for (const actor of actors) {
      const link = this.#links.get(actor);
      if (!link) continue;
      link.stopDriving?.();
      link.stopWatching();
      this.#links.delete(actor);
      Object.assign(actor.values, { behaviours: Object.freeze(heldBy(actor).filter((other) => other !== this)) });
      this.emit('removed', actor);
    }
    return this;
  }

  /** Lets go of every actor. */
  removeAll(): this {
    for (const actor of this.actors) this.remove(actor);
    return this;
  }

  /** @internal `apply`, for an actor that may still be under construction. */
  link(actor: Actor): void {
    if (this.#links.has(actor)) return;
    const link = { stopWatching: actor.on('destroy', () => this.remove(actor)) };
    this.#links.set(actor, link);
    Object.assign(actor.values, { behaviours: Object.freeze([...heldBy(actor), this]) });
    const begin = (): void => {
      if (this.#links.get(actor) !== link) return;
      this.#drive(actor, link);
      this.emit('applied', actor);
    };
    // An actor cannot be posed, or shown to a handler, until its constructor has returned.
    if (Object.hasOwn(actor, 'childList')) begin();
    else this.scope.clock.defer(begin);
  }

  /** Sets an actor's properties for an alpha value. It runs any number of times, so it must not count or accumulate. */
  protected pose(_actor: Actor, _alpha: number): void {
    throw new InputError(`${this} does nothing, expected a subclass with a pose(actor, alpha) method`);
  }

  /** @internal Poses the actors again, after a change to something that `pose` reads. Properties see to this themselves. */
  protected refresh(): void {
    if (!this.alpha?.timeline?.isPlaying || this.scope.clock.moving.isApplying) return;
    for (const actor of this.#links.keys()) actor.drivers.refresh();
  }

  /** @internal */
  protected override changed(property: StoredProperty): void {
    super.changed(property);
    if (property.name !== 'alpha') return this.refresh();
    for (const [actor, link] of this.#links) this.#drive(actor, link);
  }

  #drive(actor: Actor, link: Link): void {
    const { alpha } = this;
    link.stopDriving?.();
    link.stopDriving = alpha?.drive({ target: actor.drivers, apply: () => this.pose(actor, alpha.value) });
  }
}

const heldBy = (actor: Actor): readonly Behaviour[] =>
  (actor.values as { behaviours?: readonly Behaviour[] }).behaviours ?? [];
