export { animate, type AnimateOptions } from './animate.ts';
export { Animation, type AnimationEvents, type AnimationOptions } from './animation.ts';
export { Animator } from './animator.ts';
export type { AnimatorKey, AnimatorKeyFilter, AnimatorOptions, TrackOptions } from './animator.ts';
export { State, type StateEvents, type StateOptions, type StateTransition } from './state.ts';
export type { StateKey, StateKeyFilter, StateKeyOptions } from './state-keys.ts';
