import type { VideoItem } from '../clips/video-item.ts';
import type { Pixels } from '../content/pixels.ts';
import type { PlacedGradient } from '../shapes/ink.ts';
import type { ShapeItem } from '../shapes/shape-item.ts';
import type { TextLayout, TextStroke } from '../text/text-layout.ts';
import type { Color } from '../values/color.ts';
import type { Rect } from '../values/geometry.ts';
import type { Homography } from '../values/homography.ts';
import type { Drawing } from './drawing.ts';
import type { Filter } from './filter.ts';
import type { ScalingFilter } from './scaling-filter.ts';

/**
 * One frame as plain, immutable data: all that crosses from the engine to the rasteriser. Lengths are in stage pixels,
 * whatever the size of the output. Every number is finite.
 */
export interface DisplayList {
  readonly width: number;
  readonly height: number;
  readonly background: Color;
  /** Back to front. */
  readonly items: readonly Item[];
}

export type Item = BoxItem | PictureItem | GroupItem | FilterItem;

/** The items that are shown as a texture on a quad. */
export type PictureItem = DrawingItem | ImageItem | ShapeItem | TextItem | VideoItem;

/** The crop that shows all of a picture, once. */
export const WHOLE: Rect = { x: 0, y: 0, width: 1, height: 1 };

/** A rectangle with round corners, in a local plane. */
export interface Quad {
  readonly matrix: Homography;
  readonly rect: Rect;
  /** At most half the shorter side. */
  readonly radius: number;
}

/** A filled rectangle. The border lies inside the edge and takes the fill's place there. */
export interface BoxItem extends Quad {
  readonly kind: 'box';
  readonly opacity: number;
  readonly fill: Color;
  /** Multiplies the fill. */
  readonly gradient?: PlacedGradient;
  readonly borderWidth: number;
  readonly borderColor: Color;
}

/** Part of an image, stretched over a rectangle. */
export interface ImageItem extends Quad {
  readonly kind: 'image';
  readonly opacity: number;
  /** The asset, as the scene names it, or the pixels themselves. */
  readonly source: string | Pixels;
  /** Of an animated source; absent for the first. A Lottie's may have a fraction. */
  readonly frame?: number;
  /** The part to show, in fractions of the image's size. Beyond 0 to 1 the image repeats. */
  readonly crop: Rect;
  /** Absent for the best filters. */
  readonly sampling?: Sampling;
}

/** The filters for an image that is shown smaller than it is, and larger. */
export interface Sampling {
  readonly minificationFilter: ScalingFilter;
  readonly magnificationFilter: ScalingFilter;
}

/** Part of a Canvas 2D drawing, stretched over a rectangle. */
export interface DrawingItem extends Quad {
  readonly kind: 'drawing';
  readonly opacity: number;
  readonly drawing: Drawing;
  /** As an image's. */
  readonly crop: Rect;
}

/** Laid-out text, with the top-left corner of its layout at the local origin. */
export interface TextItem {
  readonly kind: 'text';
  readonly matrix: Homography;
  readonly opacity: number;
  readonly layout: TextLayout;
  readonly color: Color;
  /** Multiplies the colour of text that has no other colours in it. */
  readonly gradient?: PlacedGradient;
  readonly stroke?: TextStroke;
}

/** Items that are composed into one picture, which is then clipped and faded as a whole. */
export interface GroupItem {
  readonly kind: 'group';
  readonly opacity: number;
  readonly clip: Quad | null;
  /** Their matrices lead to the stage, like any other item's. */
  readonly items: readonly Item[];
}

/** Items that are composed into one picture, which is then filtered and faded. A chain of filters is a nest of these. */
export interface FilterItem {
  readonly kind: 'filter';
  readonly opacity: number;
  readonly filter: Filter;
  readonly items: readonly Item[];
}
