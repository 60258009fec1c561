import type { Quad } from '../paint/display-list.ts';
import type { Rect } from '../values/geometry.ts';

/** Part of one frame of a video file, stretched over a rectangle. */
export interface VideoItem extends Quad {
  readonly kind: 'video';
  readonly opacity: number;
  /** The asset, as the scene names it. */
  readonly source: string;
  /** What errors call the actor: a frame may turn out to be damaged only when it is drawn. */
  readonly owner: string;
  /** Counted from 0, in the order of showing. */
  readonly frame: number;
  /** The part to show, in fractions of the frame's size. */
  readonly crop: Rect;
}
