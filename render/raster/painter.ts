import { readsBackdrop } from '../../src/compositing/blend-mode.ts';
import type { BoxItem, FilterItem, GroupItem, Item, PictureItem, Quad } from '../../src/paint/display-list.ts';
import type { Color } from '../../src/values/color.ts';
import type { Assets } from '../assets/assets.ts';
import type { Texture } from '../gl/texture.ts';
import type { Batch } from './batch.ts';
import { type Blitter, suitsBlitter } from './blitter.ts';
import { type Bounds, contains, include, intersection, isEmpty, noBounds, overlap } from './bounds.ts';
import { blendPass, COPY, revealPass } from './filters/blend.ts';
import type { Passes } from './filters/passes.ts';
import { planFilter } from './filters/plan-filter.ts';
import type { FilterPlan } from './filters/plan.ts';
import { Workbench } from './filters/workbench.ts';
import type { Layer, LayerPool } from './layers.ts';
import type { Picture, PictureContext } from './picture.ts';
import { pictureOf } from './picture-of.ts';
import { boundsOf, Placement, type View } from './placement.ts';
import { Feature } from './shaders.ts';
import { shadeBox, shadeLayer, shadePicture, shadeShape } from './shading.ts';
import type { TextureCache } from './texture-cache.ts';

/** What outlives a frame. None of it shows in the pixels. */
export interface Studio {
  readonly batch: Batch;
  readonly blitter: Blitter;
  readonly passes: Passes;
  readonly layers: LayerPool;
  readonly caches: Readonly<Record<Picture['cache'], TextureCache>>;
  readonly maxSide: number;
}

/** A filter sees this many pixels beyond the output, or the output's longer side if that is more. */
const MIN_SIGHT = 1024;

const SOLID: Color = { r: 255, g: 255, b: 255, a: 1 };

/** A filter's plan, and the painter of its picture, which sees as far outside the output as the filter does. */
interface Filtering {
  readonly plan: FilterPlan;
  readonly painter: Painter;
  /** The pixels that the picture may touch, and those that the result may. */
  readonly source: Bounds;
  readonly extent: Bounds;
}

/** Paints the items of one frame. */
export class Painter {
  readonly #studio: Studio;
  readonly #placement: Placement;
  readonly #context: PictureContext;
  readonly #extents = new Map<GroupItem, Bounds>();
  readonly #pictures = new Map<PictureItem, Picture | undefined>();
  readonly #filterings = new Map<FilterItem, Filtering>();

  constructor(studio: Studio, assets: Assets, view: View) {
    this.#studio = studio;
    this.#placement = new Placement(view);
    this.#context = { assets, maxSide: studio.maxSide, placement: this.#placement };
  }

  /** Paints the pixels of `layer` that `scissor` holds afresh, and leaves the others alone. */
  async paint(items: readonly Item[], layer: Layer, scissor: Bounds, background?: Color): Promise<void> {
    const { batch } = this.#studio;
    batch.aim(layer, scissor);
    const cover = await this.#lastCover(items, scissor);
    if (cover < 0) layer.clear(scissor, background);
    await this.#items(cover > 0 ? items.slice(cover) : items, layer, scissor);
    batch.flush();
  }

  /** The index of the last item that replaces every pixel in `scissor`, so that nothing before it shows; or -1. */
  async #lastCover(items: readonly Item[], scissor: Bounds): Promise<number> {
    for (let i = items.length - 1; i >= 0; i--) {
      const item = items[i];
      if (item.opacity < 1) continue;
      if (item.kind === 'box') {
        if (item.fill.a >= 1 && !item.gradient && item.borderWidth <= 0 && this.#fills(item, scissor)) return i;
      } else if (item.kind === 'image' || item.kind === 'video') {
        const picture = this.#pictureOf(item);
        if (picture && this.#fills(picture, scissor) && (await this.#textureOf(picture)).isOpaque) return i;
      }
    }
    return -1;
  }

  /** Whether a quad wholly covers each pixel in `scissor`. */
  #fills({ matrix, rect, radius }: Quad, scissor: Bounds): boolean {
    const placement = this.#placement;
    // Most quads are far too narrow, which is quicker to see than where they land.
    const width = (Math.abs(matrix[0] * rect.width) + Math.abs(matrix[1] * rect.height)) / matrix[8];
    if (radius > 0 || width * placement.view.scaleX + 1 < scissor.right - scissor.left) return false;
    return placement.place(matrix, rect) && placement.solid && contains(placement.bounds, scissor);
  }

  async #items(items: readonly Item[], layer: Layer, scissor: Bounds): Promise<void> {
    for (const item of items) {
      if (item.opacity <= 0) continue;
      if (item.kind === 'box') this.#box(item, scissor);
      else if (item.kind === 'group') await this.#group(item, layer, scissor);
      else if (item.kind === 'filter') await this.#filter(item, layer, scissor);
      else await this.#picture(this.#pictureOf(item), item.opacity, layer, scissor);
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

  async #picture(picture: Picture | undefined, opacity: number, layer: Layer, scissor: Bounds): Promise<void> {
    const { batch, blitter } = this.#studio;
    const placement = this.#placement;
    if (!picture || !placement.place(picture.matrix, picture.rect) || !overlap(placement.bounds, scissor)) return;
    let texture = await this.#textureOf(picture);
    if (texture.format !== 'mask' && picture.ifColored) texture = await this.#textureOf(picture.ifColored());
    const features = shadePicture(batch.inputs, placement, picture, texture, opacity);
    if (suitsBlitter(features, batch.inputs, texture, placement.bounds)) {
      batch.flush();
      blitter.blit(texture, batch.inputs, layer, intersection(placement.bounds, scissor));
    } else {
      batch.add(placement.outline, features, texture, (features & (Feature.OPAQUE | Feature.EDGES)) !== Feature.OPAQUE);
    }
  }

  #pictureOf(item: PictureItem): Picture | undefined {
    if (this.#pictures.has(item)) return this.#pictures.get(item);
    const picture = pictureOf(item, this.#context);
    this.#pictures.set(item, picture);
    // Its texture counts as in use even if this frame repaints none of it, since the next may.
    if (picture) this.#studio.caches[picture.cache].get(picture.key);
    return picture;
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
    } else if (clip && readsBackdrop(group)) {
      await this.#clipInPlace(items, clip, layer, intersection(this.#extent(group), scissor));
    } else {
      const bounds = intersection(this.#extent(group), scissor);
      if (isEmpty(bounds)) return;
      const content = layers.acquire(bounds);
      try {
        await this.paint(items, content, bounds);
        batch.aim(layer, bounds);
        this.#composite(content, opacity, clip);
      } finally {
        layers.release(content);
      }
    }
    batch.aim(layer, scissor);
  }

  /** A clip does not hide the backdrop from blends: they are painted on a copy of it, which shows through the clip. */
  async #clipInPlace(items: readonly Item[], clip: Quad, layer: Layer, bounds: Bounds): Promise<void> {
    if (isEmpty(bounds)) return;
    const { batch, layers, passes } = this.#studio;
    const bench = new Workbench(layers, passes);
    try {
      const coverage = bench.layer(bounds);
      const shape: BoxItem = { kind: 'box', ...clip, opacity: 1, fill: SOLID, borderWidth: 0, borderColor: SOLID };
      await this.paint([shape], coverage, bounds);
      const copy = bench.run(COPY, layer, bounds);
      batch.aim(copy, bounds);
      await this.#items(items, copy, bounds);
      batch.flush();
      this.#replace(bench.run(revealPass(coverage, layer), copy, bounds), layer);
    } finally {
      bench.clear();
    }
  }

  /** Puts the pixels of `content` in place of those that `layer` has there. */
  #replace(content: Layer, layer: Layer): void {
    const { batch } = this.#studio;
    const { outline } = this.#placement;
    batch.aim(layer, content.bounds);
    outline.reset(content.bounds);
    batch.add(outline, shadeLayer(batch.inputs, content, 1), content.texture, false);
    batch.flush();
  }

  async #filter(item: FilterItem, layer: Layer, scissor: Bounds): Promise<void> {
    const { batch, layers, passes } = this.#studio;
    const { plan, painter, source, extent } = this.#filtering(item);
    const shown = intersection(extent, scissor);
    if (isEmpty(shown)) return;
    const wanted = plan.isLocal ? shown : extent;
    const bench = new Workbench(layers, passes);
    try {
      const picture = bench.layer(intersection(source, plan.needs(wanted)));
      await painter.paint(item.items, picture, picture.bounds);
      const matte = plan.matte && bench.layer(wanted);
      if (matte) await this.paint(plan.matte, matte, wanted);
      const result = plan.apply(picture, wanted, bench, matte);
      const { filter, opacity } = item;
      if (filter.kind === 'blend' && filter.mode !== 'normal') {
        this.#replace(bench.run(blendPass(filter.mode, opacity, layer), result, shown), layer);
      } else {
        batch.aim(layer, shown);
        this.#composite(result, opacity, plan.clip ?? null);
      }
      batch.aim(layer, scissor);
    } finally {
      bench.clear();
    }
  }

  #filtering(item: FilterItem): Filtering {
    let filtering = this.#filterings.get(item);
    if (filtering) return filtering;
    const { view } = this.#placement;
    const plan = planFilter(item.filter, view, (items) => this.extentOf(items));
    const side = Math.max(view.width, view.height);
    const margin = Math.min(view.margin + plan.reach, Math.max(side, MIN_SIGHT), (this.#studio.maxSide - side) >> 1);
    const painter = new Painter(this.#studio, this.#context.assets, { ...view, margin });
    const source = painter.extentOf(item.items);
    filtering = { plan, painter, source, extent: intersection(plan.covers(source), boundsOf(view)) };
    this.#filterings.set(item, filtering);
    return filtering;
  }

  #composite(content: Layer, opacity: number, clip: Quad | null): void {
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
    extent = this.extentOf(group.items);
    const placement = this.#placement;
    const { clip } = group;
    if (clip) extent = placement.place(clip.matrix, clip.rect) ? intersection(extent, placement.bounds) : noBounds();
    this.#extents.set(group, extent);
    return extent;
  }

  /** The pixels that some items may touch. */
  extentOf(items: readonly Item[]): Bounds {
    const extent = noBounds();
    const placement = this.#placement;
    for (const item of items) {
      if (item.kind === 'group') {
        include(extent, this.#extent(item));
      } else if (item.kind === 'filter') {
        include(extent, this.#filtering(item).extent);
      } else {
        const quad = item.kind === 'box' ? item : this.#pictureOf(item);
        if (quad && placement.place(quad.matrix, quad.rect)) include(extent, placement.bounds);
      }
    }
    return extent;
  }
}
