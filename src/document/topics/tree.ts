import { Group } from '../../actors/group.ts';
import { centerProperties } from '../clutter/centers.ts';
import { actor } from '../clutter/classes/actor.ts';
import { readDestroy, readLower, readRaise, readReparent } from '../steps/tree.ts';
import type { Topic } from '../topic.ts';

export const tree: Topic = {
  actors: { group: Group },
  steps: { destroy: readDestroy, lower: readLower, raise: readRaise, reparent: readReparent },
  clutterClasses: { ClutterGroup: actor },
  clutterActorProperties: centerProperties,
  finishClutterActor(draft, node, translator) {
    // Clutter's groups sort their children again when a `depth` changes, though not when a `z-position` does.
    const isGroup = /group|stage/i.test((node.get('type') ?? node.get('type_func'))?.string ?? '');
    if (isGroup && translator.mentions('depth', 'ClutterBehaviourDepth', 'ClutterBehaviourEllipse')) {
      draft.sortByDepth = true;
    }
  },
};
