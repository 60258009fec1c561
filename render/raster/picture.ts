import type { Quad, Sampling } from '../../src/paint/display-list.ts';
import type { Color } from '../../src/values/color.ts';
import type { Rect } from '../../src/values/geometry.ts';
import type { Assets } from '../assets/assets.ts';
import type { Bitmap } from '../gl/texture.ts';
import type { Placement } from './placement.ts';

/** How an item is shown as a texture on a quad. Planning one is cheap; the pixels are made only if no cache has them. */
export interface Picture extends Quad {
  /** Equal for two pictures only if `render` gives the same bitmap. */
  readonly key: string;
  /** `decoded` bitmaps are large and dear to make, and are cached apart from the churn of `drawn` ones. */
  readonly cache: 'decoded' | 'drawn';
  /** The part of the bitmap that fills `rect`, in fractions of its size. Beyond 0 to 1 it repeats. */
  readonly crop: Rect;
  readonly sampling?: Sampling;
  /** The colour of a bitmap that is a mask. Of any other, only the alpha applies. */
  readonly tint: Color;
  /** How many texels wider than one the box is that the bitmap was filtered with. */
  readonly blur: number;
  /** The picture that takes this one's place when its bitmap turns out not to be a mask. */
  readonly ifColored?: () => Picture;
  render(): Bitmap | Promise<Bitmap>;
}

/** What planning a picture can draw on. */
export interface PictureContext {
  readonly assets: Assets;
  /** The longest side that a bitmap may have. */
  readonly maxSide: number;
  /** Free for finding out where the item lands, and so at what scale it is wanted. */
  readonly placement: Placement;
}
