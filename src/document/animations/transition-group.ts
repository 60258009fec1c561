import { TransitionGroup } from '../../animation/transition-group.ts';
import type { Transition } from '../../animation/transition.ts';
import { TIMELINE_KEYS } from '../../time/timing.ts';
import type { Build } from '../loader.ts';
import { buildKeyframes } from './keyframes.ts';
import { buildTransition, transitionChecks } from './transition.ts';

const MEMBER_TYPES: Record<string, Build<Transition>> = { transition: buildTransition, keyframes: buildKeyframes };

/** What a member would set in vain, since it follows the group's time. */
const GROUP_KEYS = TIMELINE_KEYS.filter((key) => key !== 'easing');

/** `{ "type": "transitionGroup" }`. */
export const buildTransitionGroup: Build<TransitionGroup> = (node, loader) => {
  const options = loader.options(node, transitionChecks, ['target', 'transitions']);
  const list = loader.required(node, 'transitions', 'a list of transitions and keyframes');
  const transitions = loader.list(list, 'transitions').flatMap((member) => {
    const build = loader.typeOf(member, MEMBER_TYPES, 'a type of transition');
    if (!build) return [];
    for (const key of GROUP_KEYS) {
      const value = member.get(key);
      if (value) loader.problems.report(value, 'has no effect on a member of a group (set it on the group)');
    }
    const aimed = member.derive({ target: node.get('target'), ...Object.fromEntries(member.members ?? []) });
    return build(aimed.without('type'), loader) ?? [];
  });
  return new TransitionGroup({ ...options, transitions });
};
