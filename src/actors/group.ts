import { withProperties } from '../properties/with-properties.ts';
import { ACTOR_PROPERTIES } from './actor-properties.ts';
import { Actor } from './actor.ts';

/** A plain container that paints nearer children over farther ones, as a carousel needs. */
export class Group extends withProperties(Actor, 'Group', {
  sortByDepth: { ...ACTOR_PROPERTIES.sortByDepth, default: true as boolean },
}) {}
