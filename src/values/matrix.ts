import { mat4, quat, vec3, vec4 } from 'gl-matrix';
import { lerp } from './geometry.ts';

/** A 4x4 transform: 16 numbers, column by column, as in CSS `matrix3d()`. */
export type Matrix = readonly number[];

/** The transform that changes nothing. */
export const IDENTITY: Matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

// gl-matrix allocates in single precision, so every result is given a plain array to go in.
const blank = (): number[] => [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

/** The transform that applies `b` and then `a`. */
export function multiply(a: Matrix, b: Matrix): Matrix {
  if (a === IDENTITY) return b;
  if (b === IDENTITY) return a;
  return mat4.multiply(blank(), a, b) as number[];
}

/** A matrix as perspective x translation x rotation x shear x scale. */
interface Parts {
  /** The bottom row of the perspective matrix. */
  readonly perspective: readonly number[];
  readonly translation: readonly number[];
  /** A unit quaternion. */
  readonly rotation: readonly number[];
  /** x by y, x by z, and y by z. */
  readonly shear: readonly number[];
  readonly scale: readonly number[];
}

/**
 * Interpolates as CSS and Clutter do: part by part, so that a turn stays a turn, and takes the shorter way round.
 * A matrix that flattens space has no such parts; then each element is interpolated by itself.
 */
export function mixMatrices(from: Matrix, to: Matrix, progress: number): Matrix {
  if (progress === 0) return from;
  if (progress === 1) return to;
  const mix = (a: readonly number[], b: readonly number[]): number[] => a.map((v, i) => lerp(v, b[i], progress));
  const a = decompose(from);
  const b = decompose(to);
  if (!a || !b) return mix(from, to);
  const rotation = [0, 0, 0, 1];
  quat.normalize(rotation, quat.slerp(rotation, a.rotation, b.rotation, progress));
  return compose({
    perspective: mix(a.perspective, b.perspective),
    translation: mix(a.translation, b.translation),
    rotation,
    shear: mix(a.shear, b.shear),
    scale: mix(a.scale, b.scale),
  });
}

function decompose(matrix: Matrix): Parts | undefined {
  if (matrix[15] === 0) return undefined;
  const m = matrix.map((value) => value / matrix[15]);
  const affine = m.map((value, i) => (i === 3 || i === 7 || i === 11 ? 0 : value));
  const [x, y, z] = [0, 4, 8].map((start) => m.slice(start, start + 3));
  const volume = mat4.determinant(affine);
  if (!(Math.abs(volume) > 1e-12 * vec3.length(x) * vec3.length(y) * vec3.length(z))) return undefined;

  const perspective = [m[3], m[7], m[11], 1];
  const inverse = mat4.invert(blank(), affine) as number[];
  vec4.transformMat4(perspective, perspective, mat4.transpose(inverse, inverse));

  // A mirror image needs negative scales. As in CSS, a flat matrix flips one axis, and any other flips all three.
  const flat = m[2] === 0 && m[6] === 0 && m[8] === 0 && m[9] === 0 && m[10] > 0;
  const signs = volume > 0 ? [1, 1, 1] : !flat ? [-1, -1, -1] : m[0] < m[5] ? [-1, 1, 1] : [1, -1, 1];

  // Gram-Schmidt, in place: what is taken out of the columns is scale and shear, and what stays is the rotation.
  const takeLength = (column: number[], sign: number): number => {
    const length = sign * vec3.length(column);
    vec3.scale(column, column, 1 / length);
    return length;
  };
  const takeLean = (column: number[], axis: number[]): number => {
    const lean = vec3.dot(column, axis);
    vec3.scaleAndAdd(column, column, axis, -lean);
    return lean;
  };
  const scaleX = takeLength(x, signs[0]);
  const xy = takeLean(y, x);
  const scaleY = takeLength(y, signs[1]);
  const xz = takeLean(z, x);
  const yz = takeLean(z, y);
  const scaleZ = takeLength(z, signs[2]);
  return {
    perspective,
    translation: m.slice(12, 15),
    rotation: quat.fromMat3([0, 0, 0, 1], [...x, ...y, ...z]) as number[],
    shear: [xy / scaleY, xz / scaleZ, yz / scaleZ],
    scale: [scaleX, scaleY, scaleZ],
  };
}

function compose({ perspective: p, translation, rotation, shear: [xy, xz, yz], scale: [x, y, z] }: Parts): Matrix {
  const projection = [1, 0, 0, p[0], 0, 1, 0, p[1], 0, 0, 1, p[2], 0, 0, 0, p[3]];
  const pose = mat4.fromRotationTranslation(blank(), rotation, translation) as number[];
  const shape = [x, 0, 0, 0, xy * y, y, 0, 0, xz * z, yz * z, z, 0, 0, 0, 0, 1];
  return multiply(projection, multiply(pose, shape));
}
