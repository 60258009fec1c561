import type { Bounds } from './raster/bounds.ts';

/** A finished picture. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  /** RGBA, 8 bits a channel, top row first, with straight (not premultiplied) alpha. */
  readonly data: Buffer;
  /**
   * @internal Present only when `data` also held the frame that was drawn just before this one: every pixel outside
   * these blocks is as it was then. They do not overlap, and there are none when the two frames are the same.
   */
  readonly changed?: readonly Bounds[];
}
