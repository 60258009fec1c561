import type { Actor } from '../actors/actor.ts';
import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';

/** An actor and its ancestors, innermost first. */
export function lineage(actor: Actor): Actor[] {
  const actors: Actor[] = [];
  for (let node: Actor | null = actor; node; node = node.parent) actors.push(node);
  return actors;
}

/** Throws unless the value is an actor that is shown. `place` is what needs it to be. */
export function expectShown(actor: Actor, place: string): void {
  if (actor?.isShown) return;
  if (actor?.isShown === undefined) throw new InputError(`${place} was given ${quote(actor)}, expected an actor`);
  const fix = actor.isDestroyed
    ? 'it has been destroyed'
    : actor.stage
      ? 'make it and its ancestors visible'
      : 'add it to the stage first';
  throw new InputError(`${place} was given ${actor}, expected an actor that is shown (${fix})`);
}

/** The actor that has the focus or a grab. It keeps that only for as long as it is shown. */
export class Holder {
  readonly #onLoss: (actor: Actor) => void;
  #actor: Actor | null = null;
  #subscriptions: (() => void)[] = [];

  /** `onLoss` is told of an actor that is no longer shown, once the code that hid it has returned. */
  constructor(onLoss: (actor: Actor) => void = () => {}) {
    this.#onLoss = onLoss;
  }

  /** Reading it changes nothing, so painting may. */
  get actor(): Actor | null {
    return this.#actor?.isShown ? this.#actor : null;
  }

  set actor(actor: Actor | null) {
    for (const unsubscribe of this.#subscriptions) unsubscribe();
    this.#actor = actor;
    this.#subscriptions = (actor ? lineage(actor) : []).map((node) => node.on('parentChanged', () => this.#moved()));
  }

  /** Lets go of an actor that is no longer shown. */
  check(): void {
    const actor = this.#actor;
    if (!actor || actor.isShown) return;
    this.actor = null;
    actor.scope.clock.defer(() => this.#onLoss(actor));
  }

  #moved(): void {
    this.check();
    this.actor = this.#actor;
  }
}
