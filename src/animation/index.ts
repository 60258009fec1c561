export type { Animatable, AnimatedProperty } from './channel.ts';
export { ease } from './ease.ts';
export type { EasingState } from './easing-state.ts';
export { KeyframeTransition, type Keyframe, type KeyframeTransitionOptions } from './keyframe-transition.ts';
export { TransitionGroup, type TransitionGroupOptions } from './transition-group.ts';
export { PropertyTransition, type PropertyTransitionOptions } from './property-transition.ts';
export { Transition, type TransitionOptions } from './transition.ts';
