import { buildKeyframes } from '../animations/keyframes.ts';
import { buildTransitionGroup } from '../animations/transition-group.ts';
import { propertyTransition, transitionGroup } from '../clutter/classes/property-transition.ts';
import { readRestoreEasingState, readSaveEasingState } from '../steps/easing-state.ts';
import type { Topic } from '../topic.ts';

export const transitions: Topic = {
  animations: { keyframes: buildKeyframes, transitionGroup: buildTransitionGroup },
  steps: { restoreEasingState: readRestoreEasingState, saveEasingState: readSaveEasingState },
  // ClutterScript cannot give the one its keys, or the other its members.
  clutterClasses: { ClutterKeyframeTransition: propertyTransition, ClutterTransitionGroup: transitionGroup },
};
