import type { Rect } from '../values/geometry.ts';
import { multiply, type Matrix } from '../values/matrix.ts';
import type { Actor } from './actor.ts';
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
}
