import type { Point } from './geometry.ts';

/**
 * How a plane lands on the stage, perspective included: a 3x3 matrix in rows. The local point (x, y) goes to
 * ((m0 x + m1 y + m2) / w, (m3 x + m4 y + m5) / w), where w = m6 x + m7 y + m8.
 *
 * w is the distance from the camera, with the stage's own plane at 1. A plane that faces the camera squarely has
 * exactly m6 = m7 = 0.
 */
export type Homography = readonly [number, number, number, number, number, number, number, number, number];

/** Whatever is nearer to the camera than this w, or behind it, is cut away. */
export const NEAR_PLANE = 0.01;

export function project(m: Homography, x: number, y: number): Point {
  const w = m[6] * x + m[7] * y + m[8];
  return { x: (m[0] * x + m[1] * y + m[2]) / w, y: (m[3] * x + m[4] * y + m[5]) / w };
}

/** Whether the plane's front is seen: the sign of the determinant. */
export const facesViewer = (m: Homography): boolean =>
  m[0] * (m[4] * m[8] - m[5] * m[7]) - m[1] * (m[3] * m[8] - m[5] * m[6]) + m[2] * (m[3] * m[7] - m[4] * m[6]) > 0;
