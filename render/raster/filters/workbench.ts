import { type Bounds, isEmpty } from '../bounds.ts';
import type { Layer, LayerPool } from '../layers.ts';
import type { Pass, Passes } from './passes.ts';

/** Lends one filter its layers, and runs its passes from one to the next. */
export class Workbench {
  readonly #pool: LayerPool;
  readonly #passes: Passes;
  readonly #lent: Layer[] = [];

  constructor(pool: LayerPool, passes: Passes) {
    this.#pool = pool;
    this.#passes = passes;
  }

  /** A layer with whatever pixels it was left with. GL has no empty texture, so it is at least one pixel. */
  layer(bounds: Bounds): Layer {
    const layer = this.#pool.acquire(isEmpty(bounds) ? { left: 0, top: 0, right: 1, bottom: 1 } : bounds);
    this.#lent.push(layer);
    return layer;
  }

  /** A new layer, filled by a pass that reads `picture`. */
  run(pass: Pass, picture: Layer, bounds: Bounds): Layer {
    const target = this.layer(bounds);
    this.#passes.run(pass, picture, target);
    return target;
  }

  /** Gives one layer back early. */
  release(layer: Layer): void {
    this.#lent.splice(this.#lent.indexOf(layer), 1);
    this.#pool.release(layer);
  }

  /** Gives all the layers back. */
  clear(): void {
    for (const layer of this.#lent.splice(0)) this.#pool.release(layer);
  }
}
