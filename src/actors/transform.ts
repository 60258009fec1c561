import type { Rect } from '../values/geometry.ts';
import { type Matrix, multiply } from '../values/matrix.ts';
import { locate, type Center } from './center.ts';

/** The properties that place an actor's box in its parent. Lengths are in pixels, and angles in degrees. */
export interface TransformValues {
  readonly z: number;
  /** A fraction of the box's width. */
  readonly pivotX: number;
  /** A fraction of the box's height. */
  readonly pivotY: number;
  readonly pivotZ: number;
  readonly translateX: number;
  readonly translateY: number;
  readonly translateZ: number;
  readonly scaleX: number;
  readonly scaleY: number;
  readonly scaleZ: number;
  readonly rotationX: number;
  readonly rotationY: number;
  readonly rotationZ: number;
  /** A fraction of the box's width. */
  readonly anchorX: number;
  /** A fraction of the box's height. */
  readonly anchorY: number;
  readonly anchorOffsetX: number;
  readonly anchorOffsetY: number;
  readonly scaleCenter: Center;
  readonly rotationCenterX: Center;
  readonly rotationCenterY: Center;
  readonly rotationCenterZ: Center;
  /** Takes the place of the anchor, z, translation, scale and rotation. */
  readonly transform: Matrix | null;
}

const QUARTER_SINES = [0, 1, 0, -1];

/** The sine of an angle in degrees plus some quarter turns. It is exact at right angles, so edges stay on pixels. */
function sine(degrees: number, quarters: number): number {
  if (degrees % 90 === 0) return QUARTER_SINES[(degrees / 90 + quarters) & 3];
  const radians = ((degrees % 360) * Math.PI) / 180;
  return quarters === 0 ? Math.sin(radians) : Math.cos(radians);
}

const sin = (degrees: number): number => sine(degrees, 0);
const cos = (degrees: number): number => sine(degrees, 1);

/**
 * From an actor's coordinates to its parent's. The order is Clutter's. A point is:
 *
 * 1. taken relative to the pivot and the anchor;
 * 2. rotated about x, then about y, then about z;
 * 3. scaled, along the parent's axes since this follows the rotation;
 * 4. moved by the translation and `z`;
 * 5. moved by the pivot and the box's origin.
 *
 * Each rotation and the scale may have a centre of its own. A `transform` replaces the anchor and steps 2 to 4.
 */
export function localMatrix(values: TransformValues, box: Rect): Matrix {
  const px = values.pivotX * box.width;
  const py = values.pivotY * box.height;
  const pz = values.pivotZ;
  if (values.transform) {
    const aboutPivot = multiply(values.transform, translation(-px, -py, -pz));
    return multiply(translation(box.x + px, box.y + py, pz), aboutPivot);
  }

  const { scaleX, scaleY, scaleZ, rotationX, rotationY, rotationZ } = values;
  const x = box.x + values.translateX;
  const y = box.y + values.translateY;
  const z = values.z + values.translateZ;
  const ax = values.anchorX * box.width + values.anchorOffsetX;
  const ay = values.anchorY * box.height + values.anchorOffsetY;
  if (rotationZ === 0 && scaleX === 1 && scaleY === 1 && scaleZ === 1 && rotationX === 0 && rotationY === 0) {
    return translation(x - ax, y - ay, z);
  }
  if (values.scaleCenter ?? values.rotationCenterX ?? values.rotationCenterY ?? values.rotationCenterZ) {
    const steps = [...stepsAboutCenters(values, box), translation(-px - ax, -py - ay, -pz)];
    return steps.reduce(multiply, translation(x + px, y + py, z + pz));
  }

  const sx = sin(rotationX);
  const cx = cos(rotationX);
  const sy = sin(rotationY);
  const cy = cos(rotationY);
  const sz = sin(rotationZ);
  const cz = cos(rotationZ);
  // Adding 0 turns -0 into 0, so that equal poses give equal data.
  const m0 = scaleX * cz * cy + 0;
  const m1 = scaleY * sz * cy + 0;
  const m2 = scaleZ * -sy + 0;
  const m4 = scaleX * (cz * sy * sx - sz * cx) + 0;
  const m5 = scaleY * (sz * sy * sx + cz * cx) + 0;
  const m6 = scaleZ * cy * sx + 0;
  const m8 = scaleX * (cz * sy * cx + sz * sx) + 0;
  const m9 = scaleY * (sz * sy * cx - cz * sx) + 0;
  const m10 = scaleZ * cy * cx + 0;
  const m12 = x + (px - (m0 * (px + ax) + m4 * (py + ay) + m8 * pz));
  const m13 = y + (py - (m1 * (px + ax) + m5 * (py + ay) + m9 * pz));
  const m14 = z + (pz - (m2 * (px + ax) + m6 * (py + ay) + m10 * pz));
  return [m0, m1, m2, 0, m4, m5, m6, 0, m8, m9, m10, 0, m12, m13, m14, 1];
}

/** The scale and the three rotations, outermost first. */
function stepsAboutCenters(values: TransformValues, box: Rect): Matrix[] {
  const [sx, sy, sz] = [values.rotationX, values.rotationY, values.rotationZ].map(sin);
  const [cx, cy, cz] = [values.rotationX, values.rotationY, values.rotationZ].map(cos);
  const about = (center: Center, ...axes: number[][]): Matrix => {
    const { x, y, z } = locate(center, box);
    return multiply([...axes.flatMap((axis) => [...axis, 0]), x, y, z, 1], translation(-x, -y, -z));
  };
  return [
    about(values.scaleCenter, [values.scaleX, 0, 0], [0, values.scaleY, 0], [0, 0, values.scaleZ]),
    about(values.rotationCenterZ, [cz, sz, 0], [-sz, cz, 0], [0, 0, 1]),
    about(values.rotationCenterY, [cy, 0, -sy], [0, 1, 0], [sy, 0, cy]),
    about(values.rotationCenterX, [1, 0, 0], [0, cx, sx], [0, -sx, cx]),
  ];
}

function translation(x: number, y: number, z: number): Matrix {
  return [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1];
}
