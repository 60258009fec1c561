import type { BlendMode } from '../compositing/blend-mode.ts';
import type { Color } from '../values/color.ts';
import type { Point } from '../values/geometry.ts';
import type { Item, Quad } from './display-list.ts';

/** What is done to a picture, as plain data. Each kind has one file in `render/raster/filters`. */
export type Filter = ColorFilter | BlurFilter | ShaderFilter | MeshFilter | ShadowFilter | MaskFilter | BlendFilter;

/** Puts the picture's own shape behind it. Lengths are in stage pixels. */
export interface ShadowFilter {
  readonly kind: 'shadow';
  readonly offset: Point;
  /** The standard deviation of its blur. */
  readonly radius: number;
  readonly spread: number;
  readonly color: Color;
}

/** Keeps as much of each pixel as a second picture says. */
export interface MaskFilter {
  readonly kind: 'mask';
  /** The second picture. Whatever looks through a display list for items must look here too. */
  readonly items: readonly Item[];
  readonly mode: 'alpha' | 'luminance';
  readonly inverted: boolean;
}

/** Mixes the picture with what has been painted so far in the nearest filter or fading group, or else in the frame. */
export interface BlendFilter {
  readonly kind: 'blend';
  readonly mode: BlendMode;
}

/** Mixes each pixel's channels. Alpha stays as it is. */
export interface ColorFilter {
  readonly kind: 'color';
  /** For red, green and blue: the weights of the premultiplied red, green, blue and alpha. */
  readonly rows: readonly (readonly number[])[];
}

export interface BlurFilter {
  readonly kind: 'blur';
  readonly kernel: 'gaussian' | 'box';
  /** In stage pixels: a Gaussian's standard deviation, or how far a box reaches to each side. */
  readonly radius: number;
}

/** A user's GLSL, run over a quad. */
export interface ShaderFilter {
  readonly kind: 'shader';
  /** What a compile error calls it. */
  readonly label: string;
  readonly glsl: string;
  /** Each has one to four components. */
  readonly uniforms: Readonly<Record<string, readonly number[]>>;
  /** The quad over which `uv` runs from 0 to 1. */
  readonly box: Quad;
  /** How far outside the box it also runs, in local units. */
  readonly padding: number;
}

/** Carries the picture of a plane onto triangles. */
export interface MeshFilter {
  readonly kind: 'mesh';
  /** Three for each triangle, back to front. */
  readonly vertices: readonly MeshVertex[];
  /** Laid over the picture where its back shows. */
  readonly back: Color;
}

/** A place on the stage as x w, y w and w: see Homography. */
export type Projected = readonly [x: number, y: number, w: number];

export interface MeshVertex {
  /** Where it lies in the picture. */
  readonly from: Projected;
  /** Where it is shown. */
  readonly to: Projected;
  /** What its colour is multiplied by. */
  readonly light: number;
  /** The same for all three of a triangle. */
  readonly isBack: boolean;
}
