import type { Rect, Size } from '../../src/values/geometry.ts';

/** What to rasterise of a picture that has no pixels of its own. */
export interface VectorView extends Size {
  /** Where the whole picture lies, in texels. */
  readonly whole: Rect;
  /** The part that shows, in texels, and the radius of its corners. */
  readonly clip: Rect;
  readonly radius: number;
}
