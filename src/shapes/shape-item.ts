import type { Cubic } from '../path/cubic.ts';
import type { Rect } from '../values/geometry.ts';
import type { Homography } from '../values/homography.ts';
import type { Ink } from './ink.ts';

/** One curve of a run. */
export interface Stretch {
  readonly cubic: Cubic;
  readonly isLine: boolean;
}

/** An unbroken run of at least one curve. If it is closed, the last leads back to the start. */
export interface Run {
  readonly segments: readonly Stretch[];
  readonly closed: boolean;
  /** How far along its contour it starts, so that dashes stay where they are under a trim. */
  readonly skipped?: number;
}

/** How a line is drawn, under Canvas 2D's names. */
export interface StrokeStyle {
  readonly lineWidth: number;
  readonly lineCap: 'butt' | 'round' | 'square';
  readonly lineJoin: 'miter' | 'round' | 'bevel';
  readonly miterLimit: number;
  readonly lineDash: readonly number[];
  readonly lineDashOffset: number;
}

/** An area with no colour: the inside of some runs by a fill rule, or a stroke along them. */
export interface Figure {
  readonly runs: readonly Run[];
  readonly style: 'nonzero' | 'evenodd' | StrokeStyle;
  /** Holds all of the area. */
  readonly bounds: Rect;
}

/** A figure in one ink. A shape's fill and its stroke are an item each. */
export interface ShapeItem extends Ink {
  readonly kind: 'shape';
  readonly matrix: Homography;
  readonly opacity: number;
  readonly figure: Figure;
}
