import { areaOf, type Bounds, isEmpty, overlap, union } from './bounds.ts';

/** Two blocks become one if that adds at most this share of the whole, since each block costs a pass over the items. */
const CHEAP_SHARE = 1 / 256;

/** A few blocks that do not overlap, and between them hold every pixel that was added. */
export class Region {
  readonly blocks: Bounds[] = [];
  readonly #limit: number;
  readonly #cheap: number;

  /** There will be at most `limit` blocks, all within `whole`. */
  constructor(whole: Bounds, limit: number) {
    this.#limit = limit;
    this.#cheap = CHEAP_SHARE * areaOf(whole);
  }

  /** In pixels. */
  get area(): number {
    return this.blocks.reduce((sum, block) => sum + areaOf(block), 0);
  }

  add(bounds: Bounds): void {
    if (isEmpty(bounds)) return;
    const { blocks } = this;
    const wastes = blocks.map((block) =>
      overlap(block, bounds) ? -Infinity : areaOf(union(block, bounds)) - areaOf(block) - areaOf(bounds),
    );
    const least = Math.min(...wastes);
    if (least > this.#cheap && blocks.length < this.#limit) blocks.push(bounds);
    else this.add(union(blocks.splice(wastes.indexOf(least), 1)[0], bounds));
  }

  /** Makes one block of all those that overlap `bounds`. */
  joinOver(bounds: Bounds): void {
    const touching = this.blocks.filter((block) => overlap(block, bounds));
    if (touching.length > 1) this.add(touching.reduce(union));
  }
}
