import { buildAlpha, clutterAlpha } from '../choreography/alpha.ts';
import { buildAnimation, clutterAnimation } from '../choreography/animation.ts';
import { buildAnimator, clutterAnimator } from '../choreography/animator.ts';
import { buildState, clutterState, readStateStep } from '../choreography/state.ts';
import type { Topic } from '../topic.ts';

export const choreography: Topic = {
  objects: { alpha: { alpha: buildAlpha } },
  animations: { alpha: buildAlpha, animation: buildAnimation, animator: buildAnimator, state: buildState },
  steps: { state: readStateStep },
  clutterClasses: {
    ClutterAlpha: clutterAlpha,
    ClutterAnimation: clutterAnimation,
    ClutterAnimator: clutterAnimator,
    ClutterState: clutterState,
  },
};
