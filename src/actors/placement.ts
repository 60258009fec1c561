import type { Point, Rect } from '../values/geometry.ts';
import { NEAR_PLANE } from '../values/homography.ts';
import { IDENTITY, multiply, type Matrix } from '../values/matrix.ts';
import type { Actor } from './actor.ts';
import type { Point3D } from './center.ts';
import { toHomography } from './perspective.ts';
import { localMatrix } from './transform.ts';

/** Where an actor's plane lies. Its methods expect the scene to be synced. */
export class Placement {
  readonly #actor: Actor;
  #local: Matrix | undefined;
  #box: Rect | undefined;

  constructor(actor: Actor) {
    this.#actor = actor;
  }

  invalidate(): void {
    this.#local = undefined;
  }

  /** The actor's matrix, given the one that its parent hands down. */
  within(parent: Matrix): Matrix {
    const box = this.#actor.layoutNode.box;
    if (!this.#local || box !== this.#box) this.#local = localMatrix(this.#actor.values, (this.#box = box));
    return multiply(parent, this.#local);
  }

  /** The matrix that the actor hands down to its children, given its own. */
  handedDown(own: Matrix): Matrix {
    const { childTransform } = this.#actor.values;
    return childTransform ? multiply(own, childTransform) : own;
  }

  /** From the actor to the picture. For one that is not on a stage, to the space that its root stands in. */
  get matrix(): Matrix {
    const { parent, stage } = this.#actor;
    return this.within(parent ? parent.placement.handedDown(parent.placement.matrix) : (stage?.camera ?? IDENTITY));
  }

  toStage({ x, y, z }: Point3D): Point {
    const m = this.matrix;
    const row = (i: number): number => m[i] * x + m[i + 4] * y + m[i + 8] * z + m[i + 12];
    return { x: row(0) / row(3), y: row(1) / row(3) };
  }

  fromStage({ x, y }: Point): Point | null {
    const m = toHomography(this.matrix);
    // The point lies on two lines of the actor's plane: one for the stage's x, and one for its y.
    const [a, b, c] = [0, 1, 2].map((i) => m[i] - x * m[i + 6]);
    const [d, e, f] = [0, 1, 2].map((i) => m[i + 3] - y * m[i + 6]);
    const determinant = a * e - b * d;
    const local = { x: (b * f - c * e) / determinant + 0, y: (c * d - a * f) / determinant + 0 };
    const isInFront = m[6] * local.x + m[7] * local.y + m[8] >= NEAR_PLANE;
    return isInFront && Number.isFinite(local.x + local.y) ? local : null;
  }
}
