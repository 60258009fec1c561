import type { DisplayList } from '../../src/paint/display-list.ts';
import type { Size } from '../../src/values/geometry.ts';
import { unpremultiply } from '../alpha.ts';
import type { Assets } from '../assets/assets.ts';
import { areaOf, type Bounds, wholeOf } from './bounds.ts';
import { damageBetween } from './damage.ts';
import type { Layer } from './layers.ts';
import { Painter, type Studio } from './painter.ts';
import { keepsAll, type Sources, sourcesOf } from './sources.ts';

/** Holds the last picture, so that only what differs in the next is painted and read. */
export class Easel {
  readonly #studio: Studio;
  #layer: Layer | undefined;
  /** What the layer shows. Absent while that is in doubt. */
  #shown: { readonly list: DisplayList; readonly sources: Sources } | undefined;
  /** Where a block is read to, on the way to its rows in the frame. */
  #block = new Uint8Array(0);

  constructor(studio: Studio) {
    this.#studio = studio;
  }

  /** Makes the picture that of `list`. Returns the blocks that were repainted, or nothing if all of it was. */
  async paint(list: DisplayList, assets: Assets, { width, height }: Size): Promise<Bounds[] | undefined> {
    const layer = this.#layerOf(width, height);
    const before = this.#shown;
    this.forget();
    const view = { width, height, scaleX: width / list.width, scaleY: height / list.height, margin: 0 };
    const painter = new Painter(this.#studio, assets, view);
    const sources = sourcesOf(list.items, assets);
    const damage =
      before && keepsAll(before.sources, sources)
        ? damageBetween(before.list, list, layer.bounds, (item) => painter.extentOf([item]))
        : undefined;
    for (const block of damage ?? [layer.bounds]) await painter.paint(list.items, layer, block, list.background);
    this.#shown = { list, sources };
    return damage;
  }

  /** Copies `blocks` of the picture, or all of it, to their places in `into`. */
  read(into: Uint8Array, alpha: 'straight' | 'premultiplied', blocks?: readonly Bounds[]): void {
    const layer = this.#layer!;
    const stride = 4 * layer.bounds.right;
    for (const block of blocks ?? [layer.bounds]) {
      const { left, top, right, bottom } = block;
      const row = 4 * (right - left);
      const pixels = row === stride ? into.subarray(top * stride, bottom * stride) : this.#roomFor(block);
      layer.read(pixels, block);
      if (alpha === 'straight') unpremultiply(pixels);
      if (row === stride) continue;
      for (let y = top, at = 0; y < bottom; y++, at += row) {
        into.set(pixels.subarray(at, at + row), y * stride + 4 * left);
      }
    }
  }

  /** Has the next picture painted in full. */
  forget(): void {
    this.#shown = undefined;
  }

  #layerOf(width: number, height: number): Layer {
    if (this.#layer?.bounds.right === width && this.#layer.bounds.bottom === height) return this.#layer;
    const { layers } = this.#studio;
    const old = this.#layer;
    this.forget();
    this.#layer = layers.acquire(wholeOf({ width, height }));
    if (old) layers.release(old);
    return this.#layer;
  }

  #roomFor(block: Bounds): Uint8Array {
    const bytes = 4 * areaOf(block);
    if (this.#block.length < bytes) this.#block = new Uint8Array(2 ** Math.ceil(Math.log2(bytes)));
    return this.#block.subarray(0, bytes);
  }
}
