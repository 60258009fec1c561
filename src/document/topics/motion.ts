import {
  DepthBehaviour,
  EllipseBehaviour,
  OpacityBehaviour,
  PathBehaviour,
  RotateBehaviour,
  ScaleBehaviour,
} from '../../behaviours/index.ts';
import { PathConstraint } from '../../path/path-constraint.ts';
import { fromTable } from '../loader.ts';
import { motionClasses } from '../motion/clutter-motion.ts';
import { readFollowPath } from '../motion/follow.ts';
import type { Topic } from '../topic.ts';

const behaviours = {
  depthBehaviour: fromTable(DepthBehaviour),
  ellipseBehaviour: fromTable(EllipseBehaviour),
  opacityBehaviour: fromTable(OpacityBehaviour),
  pathBehaviour: fromTable(PathBehaviour),
  rotateBehaviour: fromTable(RotateBehaviour),
  scaleBehaviour: fromTable(ScaleBehaviour),
};

export const motion: Topic = {
  objects: { behaviours, constraints: { path: fromTable(PathConstraint) } },
  animations: behaviours,
  steps: { followPath: readFollowPath },
  clutterClasses: motionClasses,
  clutterActorProperties: {
    behaviours: (node, draft, translator) => void (draft.behaviours = translator.objects(node, 'animation')),
  },
};
