import type { Item, Quad } from '../../../src/paint/display-list.ts';
import type { Bounds } from '../bounds.ts';
import type { Layer } from '../layers.ts';
import type { Workbench } from './workbench.ts';

/** How one filter is carried out in one view. Lengths are in output pixels. */
export interface FilterPlan {
  /** How far it may carry a pixel. */
  readonly reach: number;
  /** Whether part of the result may be made by itself. If not, all of it is made, so that a scissor cannot show. */
  readonly isLocal: boolean;
  /** What the result is cut to. */
  readonly clip?: Quad;
  /** Items to paint apart, and give to `apply` beside the picture. */
  readonly matte?: readonly Item[];
  /** The pixels that the result may touch, given those that the picture may. */
  covers(source: Bounds): Bounds;
  /** The pixels of the picture that part of the result depends on. */
  needs(wanted: Bounds): Bounds;
  /** Makes the result within `wanted`. */
  apply(picture: Layer, wanted: Bounds, bench: Workbench, matte?: Layer): Layer;
}

/** The part of a plan for a filter whose every pixel may come from anywhere. */
export const FAR_REACHING = {
  reach: Infinity,
  isLocal: false,
  needs: (): Bounds => ({ left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity }),
} as const;
