import type { TextLayout } from '../text/text-layout.ts';
import type { Color } from '../values/color.ts';
import type { Rect } from '../values/geometry.ts';
import type { Homography } from '../values/homography.ts';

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

export type Item = BoxItem | ImageItem | TextItem | GroupItem;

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
  readonly borderWidth: number;
  readonly borderColor: Color;
}

/** Part of an image, stretched over a rectangle. */
export interface ImageItem extends Quad {
  readonly kind: 'image';
  readonly opacity: number;
  /** The asset, as the scene names it. */
  readonly source: string;
  /** The part to show, in fractions of the image's size. */
  readonly crop: Rect;
}

/** Laid-out text, with the top-left corner of its layout at the local origin. */
export interface TextItem {
  readonly kind: 'text';
  readonly matrix: Homography;
  readonly opacity: number;
  readonly layout: TextLayout;
  readonly color: Color;
}

/** Items that are composed into one picture, which is then clipped and faded as a whole. */
export interface GroupItem {
  readonly kind: 'group';
  readonly opacity: number;
  readonly clip: Quad | null;
  /** Their matrices lead to the stage, like any other item's. */
  readonly items: readonly Item[];
}
