import type { Homography } from '../values/homography.ts';
import { IDENTITY, type Matrix } from '../values/matrix.ts';

/**
 * Clutter's camera, from stage coordinates to homogeneous stage pixels. It faces the middle of the stage from the
 * distance at which the stage's height fills `fieldOfView` degrees, so the plane z = 0 maps to itself, and a greater z
 * is nearer.
 */
export function stageMatrix(width: number, height: number, fieldOfView = 60): Matrix {
  if (fieldOfView === 0) return IDENTITY;
  const distance = height / 2 / Math.tan((fieldOfView * Math.PI) / 360);
  const w = -1 / distance;
  return [1, 0, 0, 0, 0, 1, 0, 0, (w * width) / 2, (w * height) / 2, 1, w, 0, 0, 0, 1];
}

/** What a matrix that ends in the camera does to an actor's own plane, z = 0. */
export function toHomography(m: Matrix): Homography {
  return [m[0], m[4], m[12], m[1], m[5], m[13], m[3], m[7], m[15]];
}
