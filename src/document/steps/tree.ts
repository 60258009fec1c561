import { Actor } from '../../actors/actor.ts';
import type { StepReader } from '../script.ts';

/** A step that acts on an actor, and perhaps on a second one that the option `key` names. */
const treeStep =
  (act: (actor: Actor, other?: Actor) => unknown, key?: string): StepReader =>
  (subject, rest, loader) => {
    loader.options(rest, {}, key ? [key] : []);
    const actor = loader.reference(subject, Actor, 'an actor');
    const otherId = key === undefined ? undefined : rest.get(key);
    const other = otherId && loader.reference(otherId, Actor, 'an actor');
    return actor && (() => void act(actor, other));
  };

export const readDestroy = treeStep((actor) => actor.destroy());
export const readLower = treeStep((actor, sibling) => actor.lower(sibling), 'below');
export const readRaise = treeStep((actor, sibling) => actor.raise(sibling), 'above');
export const readReparent = treeStep((actor, parent) => (parent ? parent.add(actor) : actor.remove()), 'to');
