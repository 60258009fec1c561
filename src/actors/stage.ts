import { withProperties } from '../properties/with-properties.ts';
import type { Matrix } from '../values/matrix.ts';
import { color, numberIn } from '../values/types.ts';
import { Actor } from './actor.ts';
import { stageMatrix } from './perspective.ts';

/** The root of the tree. Its size is the scene's, and its background fills the frame. */
export class Stage extends withProperties(Actor, 'Stage', {
  background: { type: color, default: 'white', doc: 'The colour behind everything.' },
  fieldOfView: {
    type: numberIn(0, 179),
    default: 60,
    doc: "The camera's vertical angle of view, in degrees. A smaller one flattens the perspective, and 0 leaves none.",
  },
}) {
  override get stage(): Stage {
    return this;
  }

  /** @internal From the stage's own space to the picture. */
  get camera(): Matrix {
    return stageMatrix(this.width, this.height, this.fieldOfView);
  }
}
