export { Behaviour } from './behaviour.ts';
export { DepthBehaviour } from './depth.ts';
export { EllipseBehaviour } from './ellipse.ts';
export { followPath, type FollowPathOptions } from './follow-path.ts';
export { OpacityBehaviour } from './opacity.ts';
export { PathBehaviour } from './path.ts';
export { RotateBehaviour } from './rotate.ts';
export { ScaleBehaviour } from './scale.ts';
