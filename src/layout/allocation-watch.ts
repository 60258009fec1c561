import type { Actor } from '../actors/actor.ts';
import type { Clock } from '../time/clock.ts';
import { sameRect, type Rect } from '../values/geometry.ts';
import { Glide } from './glide.ts';
import type { SceneLayout } from './scene-layout.ts';

interface Sighting {
  readonly parent: Actor | null;
  readonly goal: Rect;
  readonly box: Rect;
}

const easingOf = (actor: Actor): Actor['easingState'] => actor.easingState ?? actor.values.layoutEasing ?? undefined;
const matters = (actor: Actor): boolean => easingOf(actor) !== undefined || actor.hasHandlers('allocationChanged');
const depthOf = (actor: Actor): number => (actor.parent ? 1 + depthOf(actor.parent) : 0);

/**
 * Finds the boxes that jump, by looking before and after the scene's code runs. Both looks are at one instant, so
 * smooth motion never counts, and neither does how often layout has run. Only actors that care are looked at.
 */
export class AllocationWatch {
  readonly #clock: Clock;
  readonly #scene: SceneLayout;
  readonly #actors = new Set<Actor>();
  readonly #seen = new Map<Actor, Sighting>();
  #seenVersion = -1;
  #seenAt = -1;
  #isOpen = false;

  constructor(clock: Clock, scene: SceneLayout) {
    this.#clock = clock;
    this.#scene = scene;
  }

  /** Watches an actor for as long as it has an easing or a handler. */
  add(actor: Actor): void {
    this.#actors.add(actor);
    this.#seenVersion = -1;
  }

  /** As `add`, in time for changes that the running code goes on to make. */
  notice(object: object): void {
    const actor = object as Actor;
    if (!('layoutNode' in object) || this.#actors.has(actor) || !matters(actor)) return;
    this.add(actor);
    // Most easing states are restored at once, so an actor that only its own properties can move is not worth a look.
    if (actor.layoutNode.isFree && !actor.hasHandlers('allocationChanged')) return;
    this.#look(actor);
    this.#open();
  }

  beforeWork(): void {
    if (this.#isOpen || this.#actors.size === 0) return;
    this.#clock.moving.syncAll();
    if (this.#seenVersion !== this.#scene.version || this.#seenAt !== this.#clock.now) {
      this.#seen.clear();
      for (const actor of this.#actors) {
        if (matters(actor) && !actor.isDestroyed) this.#look(actor);
        else this.#actors.delete(actor);
      }
      this.#seenVersion = this.#scene.version;
      this.#seenAt = this.#clock.now;
    }
    this.#open();
  }

  #look(actor: Actor): void {
    const { parent, layoutNode } = actor;
    if (!actor.isShown || layoutNode.madeAt === this.#clock.now) return;
    this.#seen.set(actor, { parent, box: layoutNode.currentBox(), goal: layoutNode.goal });
  }

  #open(): void {
    if (!this.#isOpen) this.#clock.defer(() => this.#compare());
    this.#isOpen = true;
  }

  #compare(): void {
    this.#isOpen = false;
    this.#clock.moving.syncAll();
    if (this.#seenVersion === this.#scene.version) return;
    // Parents go first: one that glides has not changed size yet, so its children have no jump to make up for.
    const sightings = [...this.#seen]
      .filter(([actor, { parent }]) => actor.parent === parent && actor.isShown)
      .sort(([a], [b]) => depthOf(a) - depthOf(b));
    this.#seen.clear();
    this.#seenVersion = -1;
    const jumped = sightings.filter(([actor, { goal, box }]) => {
      if (sameRect(goal, actor.layoutNode.goal)) return false;
      const easing = easingOf(actor);
      if (easing && easing.duration > 0) new Glide().begin(actor, box, easing);
      return true;
    });
    // The source of a constraint may have begun to glide after its follower did.
    for (const [actor, { box }] of jumped) if (easingOf(actor)?.duration) actor.layoutNode.glide?.startFrom(box);
    for (const [actor, { goal }] of jumped) actor.emit('allocationChanged', actor.layoutNode.goal, goal);
  }
}
