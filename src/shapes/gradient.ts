import type { Color, ColorInput } from '../values/color.ts';
import type { Point } from '../values/geometry.ts';
import type { PointInput } from '../values/types.ts';

/** Each stop is a step of the shader, paid for at each pixel. */
export const MAX_STOPS = 32;

export const CORNERS = ['top right', 'bottom right', 'bottom left', 'top left'] as const;
export const EXTENTS = ['closest-side', 'closest-corner', 'farthest-side', 'farthest-corner'] as const;

/** A colour, and where it lies: 0 is the gradient's start and 1 its end. */
export interface ColorStop {
  readonly offset: number;
  readonly color: Color;
}

export interface LinearGeometry {
  readonly type: 'linear';
  /** Where it heads: degrees clockwise from up, or a corner. */
  readonly angle: number | (typeof CORNERS)[number];
}

export interface RadialGeometry {
  readonly type: 'radial';
  readonly shape: 'circle' | 'ellipse';
  /** In fractions of the box. */
  readonly center: Point;
  /** What it reaches to, or its radii in fractions of the box. */
  readonly size: (typeof EXTENTS)[number] | Point;
  /** Its radii in pixels, which take the place of `size`. */
  readonly radius?: Point;
}

/** On the way from one geometry to another. What that looks like depends on the box, which is not known yet. */
export interface MixedGeometry {
  readonly type: 'mixed';
  /** @internal */
  readonly from: Geometry;
  /** @internal */
  readonly to: Geometry;
  /** @internal */
  readonly progress: number;
}

export type Geometry = LinearGeometry | RadialGeometry | MixedGeometry;

/** Colours that change across a box, as in CSS. */
export type Gradient = Geometry & { readonly stops: readonly ColorStop[] };

/** What an area is painted with. */
export type Fill = Color | Gradient;

type StopInput = ColorInput | { readonly color: ColorInput; readonly offset?: number };

/** A CSS colour, a CSS `linear-gradient()` or `radial-gradient()`, or a gradient as data. */
export type FillInput =
  | ColorInput
  | Gradient
  | { readonly type: 'linear'; readonly angle?: LinearGeometry['angle']; readonly stops: readonly StopInput[] }
  | {
      readonly type: 'radial';
      readonly shape?: RadialGeometry['shape'];
      readonly center?: PointInput | number;
      readonly size?: RadialGeometry['size'] | PointInput | number;
      readonly radius?: PointInput | number;
      readonly stops: readonly StopInput[];
    };

export const isGradient = (fill: Fill): fill is Gradient => 'stops' in fill;

export const isVisible = (fill: Fill): boolean =>
  isGradient(fill) ? fill.stops.some(({ color }) => color.a > 0) : fill.a > 0;
