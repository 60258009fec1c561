export type { Animatable, AnimatedProperty } from './channel.ts';
export { ease, type EaseOptions } from './ease.ts';
export type { EasingState } from './easing-state.ts';
export { PropertyTransition, type PropertyTransitionOptions } from './property-transition.ts';
export { Transition, type TransitionOptions } from './transition.ts';
