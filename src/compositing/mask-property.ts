import type { Actor } from '../actors/actor.ts';
import { PropertyObject } from '../properties/property-object.ts';
import type { ValueType } from '../values/value-type.ts';

/** Actor cannot be imported here, since it is made from the table that holds this type. */
export const anyActor: ValueType<Actor> = {
  name: 'actor',
  expected: 'an actor',
  schema: { type: 'string' },
  read: (input) => (input instanceof PropertyObject && 'childList' in input ? (input as Actor) : undefined),
};

/** How many actors have each mask. */
const wearers = new WeakMap<object, number>();

/** The `attach` of `mask`. */
export function wear(_actor: unknown, mask: object | null, previous: object | null): void {
  if (previous) wearers.set(previous, wearers.get(previous)! - 1);
  if (mask) wearers.set(mask, (wearers.get(mask) ?? 0) + 1);
}

/** Whether it is some actor's mask, and so is not painted in its own place. */
export const isMask = (actor: Actor): boolean => Boolean(wearers.get(actor));

/** An actor's mask, for as long as that exists. */
export function maskOf(actor: Actor): Actor | null {
  const { mask } = actor.values;
  return mask && !mask.isDestroyed ? mask : null;
}
