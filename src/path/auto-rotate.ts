import { boolean, either, number } from '../values/types.ts';

/** The `autoRotate` property of whatever moves an actor along a path. */
export const AUTO_ROTATE = {
  type: either(number, boolean),
  default: false,
  doc: 'Whether the actor turns so that its x axis points along the path. A number adds that many degrees.',
} as const;

/** The `rotationZ` for a direction of travel. */
export const facing = (angle: number, autoRotate: number | true): number =>
  autoRotate === true ? angle : angle + autoRotate;
