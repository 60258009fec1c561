import { Group } from '../../actors/group.ts';
import { centerProperties } from '../clutter/centers.ts';
import { actor } from '../clutter/classes/actor.ts';
import { readDestroy, readLower, readRaise, readReparent } from '../steps/tree.ts';
import type { Topic } from '../topic.ts';

export const tree: Topic = {
  actors: { group: Group },
  steps: { destroy: readDestroy, lower: readLower, raise: readRaise, reparent: readReparent },
  // Clutter 1.26 does not sort the children of a ClutterScript group by their depth.
  clutterClasses: { ClutterGroup: actor },
  clutterActorProperties: centerProperties,
};
