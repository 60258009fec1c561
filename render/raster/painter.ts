import type { BoxItem, GroupItem, ImageItem, Item, TextItem } from '../../src/paint/display-list.ts';
import type { Color } from '../../src/values/color.ts';
import type { Assets } from '../assets/assets.ts';
import type { Texture } from '../gl/texture.ts';
import type { Batch } from './batch.ts';
import { type Bounds, include, intersection, isEmpty, noBounds, overlap } from './bounds.ts';
import { imagePicture } from './image-picture.ts';
import type { Layer, LayerPool } from './layers.ts';
import type { Picture, PictureContext } from './picture.ts';
import { Placement, type View } from './placement.ts';
import { shadeBox, shadeLayer, shadePicture, shadeShape } from './shading.ts';
import { textPicture } from './text-picture.ts';
import type { TextureCache } from './texture-cache.ts';

/** What outlives a frame. None of it shows in the pixels. */
export interface Studio {
  readonly batch: Batch;
  readonly layers: LayerPool;
  readonly caches: Readonly<Record<Picture['cache'], TextureCache>>;
  readonly maxSide: number;
}

/** Paints the items of one frame. */
export class Painter {
  readonly #studio: Studio;
  readonly #placement: Placement;
  readonly #context: PictureContext;
  readonly #extents = new Map<GroupItem, Bounds>();

  constructor(studio: Studio, assets: Assets, view: View) {
    this.#studio = studio;
    this.#placement = new Placement(view);
    this.#context = { assets, maxSide: studio.maxSide, placement: this.#placement };
  }

  /** Paints the pixels of `layer` that `scissor` holds afresh, and leaves the others alone. */
  async paint(items: readonly Item[], layer: Layer, scissor: Bounds, background?: Color): Promise<void> {
    const { batch } = this.#studio;
    batch.aim(layer, scissor);
    layer.clear(scissor, background);
    await this.#items(items, layer, scissor);
    batch.flush();
  }

  async #items(items: readonly Item[], layer: Layer, scissor: Bounds): Promise<void> {
    for (const item of items) {
      if (item.opacity <= 0) continue;
      if (item.kind === 'box') this.#box(item, scissor);
      else if (item.kind === 'group') await this.#group(item, layer, scissor);
      else await this.#picture(this.#plan(item), item.opacity, scissor);
    }
  }

  #box(box: BoxItem, scissor: Bounds): void {
    const { batch } = this.#studio;
    const placement = this.#placement;
    if (box.fill.a <= 0 && box.borderWidth <= 0) return;
    if (!placement.place(box.matrix, box.rect) || !overlap(placement.bounds, scissor)) return;
    const features = shadeBox(batch.inputs, placement, box);
    batch.add(placement.outline, features, null, features !== 0 || box.fill.a * box.opacity < 1);
  }

  #plan(item: ImageItem | TextItem): Picture | undefined {
    switch (item.kind) {
      case 'image':
        return imagePicture(item, this.#context);
      case 'text':
        return textPicture(item, this.#context);
    }
  }

  async #picture(picture: Picture | undefined, opacity: number, scissor: Bounds): Promise<void> {
    const { batch } = this.#studio;
    const placement = this.#placement;
    if (!picture || !placement.place(picture.matrix, picture.rect) || !overlap(placement.bounds, scissor)) return;
    let texture = await this.#textureOf(picture);
    if (texture.format !== 'mask' && picture.ifColored) texture = await this.#textureOf(picture.ifColored());
    batch.add(placement.outline, shadePicture(batch.inputs, placement, picture, texture, opacity), texture, true);
  }

  async #textureOf(picture: Picture): Promise<Texture> {
    const cache = this.#studio.caches[picture.cache];
    return cache.get(picture.key) ?? cache.add(picture.key, await picture.render());
  }

  async #group(group: GroupItem, layer: Layer, scissor: Bounds): Promise<void> {
    const { batch, layers } = this.#studio;
    const { clip, opacity, items } = group;
    const placement = this.#placement;
    if (!clip && opacity >= 1) return this.#items(items, layer, scissor);
    if (clip && !placement.place(clip.matrix, clip.rect)) return;

    if (clip && opacity >= 1 && placement.solid && clip.radius <= 0) {
      const inner = intersection(placement.bounds, scissor);
      if (isEmpty(inner)) return;
      batch.aim(layer, inner);
      await this.#items(items, layer, inner);
    } else {
      const bounds = intersection(this.#extent(group), scissor);
      if (isEmpty(bounds)) return;
      const content = layers.acquire(bounds);
      try {
        await this.paint(items, content, bounds);
        batch.aim(layer, bounds);
        this.#composite(content, group);
      } finally {
        layers.release(content);
      }
    }
    batch.aim(layer, scissor);
  }

  #composite(content: Layer, { clip, opacity }: GroupItem): void {
    const { batch } = this.#studio;
    const placement = this.#placement;
    let features = shadeLayer(batch.inputs, content, opacity);
    if (clip) {
      placement.place(clip.matrix, clip.rect);
      features |= shadeShape(batch.inputs, placement, clip);
    } else {
      placement.outline.reset(content.bounds);
    }
    batch.add(placement.outline, features, content.texture, true);
  }

  /** The pixels that a group may touch. */
  #extent(group: GroupItem): Bounds {
    let extent = this.#extents.get(group);
    if (extent) return extent;
    extent = noBounds();
    const placement = this.#placement;
    for (const item of group.items) {
      if (item.kind === 'group') {
        include(extent, this.#extent(item));
      } else {
        const quad = item.kind === 'box' ? item : this.#plan(item);
        if (quad && placement.place(quad.matrix, quad.rect)) include(extent, placement.bounds);
      }
    }
    const { clip } = group;
    if (clip) extent = placement.place(clip.matrix, clip.rect) ? intersection(extent, placement.bounds) : noBounds();
    this.#extents.set(group, extent);
    return extent;
  }
}
