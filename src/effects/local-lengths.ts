import { NEAR_PLANE } from '../values/homography.ts';
import { toHomography } from '../actors/perspective.ts';
import { clamp, type Point, type Size } from '../values/geometry.ts';
import type { Matrix } from '../values/matrix.ts';

/** No filter reaches further than this, in stage pixels, however its actor is enlarged. */
const MAX_LENGTH = 100_000;

/** Takes an effect's lengths from an actor's pixels to the stage's. */
export interface LocalLengths {
  /** A length with no direction, by the mean of the actor's scales. */
  length(local: number): number;
  offset(local: Point): Point;
}

/** Under perspective, the scale is that at the centre of the actor's box. */
export function localLengths({ width, height }: Size, matrix: Matrix): LocalLengths {
  const m = toHomography(matrix);
  const [x, y, w] = [0, 3, 6].map((row) => (m[row] * width) / 2 + (m[row + 1] * height) / 2 + m[row + 2]);
  const slopes = [m[0] - (x / w) * m[6], m[1] - (x / w) * m[7], m[3] - (y / w) * m[6], m[4] - (y / w) * m[7]];
  const [a, b, c, d] = w < NEAR_PLANE ? [1, 0, 0, 1] : slopes.map((slope) => slope / w);
  // Rounding undoes the errors of the perspective, so that an actor at its own size has exactly its own lengths.
  const settled = (pixels: number): number => Math.round(clamp(pixels || 0, -MAX_LENGTH, MAX_LENGTH) * 1e6) / 1e6 + 0;
  return {
    length: (local) => settled(local * Math.sqrt(Math.abs(a * d - b * c))),
    offset: (local) => ({ x: settled(a * local.x + b * local.y), y: settled(c * local.x + d * local.y) }),
  };
}
