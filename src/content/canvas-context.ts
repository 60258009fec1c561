import type { Size } from '../values/geometry.ts';
import type { CanvasState } from './canvas-state.ts';

/** Draws with Canvas 2D. It runs whenever a frame is painted, so it must change nothing and depend on no earlier run. */
export type Draw = (context: CanvasContext, size: Size) => void;

/** A gradient, for `fillStyle` or `strokeStyle`. */
export interface CanvasGradient {
  addColorStop(offset: number, color: string): void;
}

type FillRule = 'nonzero' | 'evenodd';

/** The part of the web's Canvas 2D context that does not depend on pixels. Angles are in radians, as they are there. */
export interface CanvasContext extends CanvasState {
  save(): void;
  restore(): void;
  translate(x: number, y: number): void;
  scale(x: number, y: number): void;
  rotate(angle: number): void;
  transform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  resetTransform(): void;

  beginPath(): void;
  closePath(): void;
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadraticCurveTo(cx: number, cy: number, x: number, y: number): void;
  bezierCurveTo(c1x: number, c1y: number, c2x: number, c2y: number, x: number, y: number): void;
  arc(x: number, y: number, radius: number, start: number, end: number, anticlockwise?: boolean): void;
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): void;
  ellipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    rotation: number,
    start: number,
    end: number,
    anticlockwise?: boolean,
  ): void;
  rect(x: number, y: number, width: number, height: number): void;
  roundRect(x: number, y: number, width: number, height: number, radii?: number | readonly number[]): void;

  fill(rule?: FillRule): void;
  stroke(): void;
  clip(rule?: FillRule): void;
  fillRect(x: number, y: number, width: number, height: number): void;
  strokeRect(x: number, y: number, width: number, height: number): void;
  clearRect(x: number, y: number, width: number, height: number): void;
  setLineDash(segments: readonly number[]): void;

  /** Fills text in the bundled fonts, with a plain colour. */
  fillText(text: string, x: number, y: number): void;
  measureText(text: string): { readonly width: number };

  createLinearGradient(x0: number, y0: number, x1: number, y1: number): CanvasGradient;
  createRadialGradient(x0: number, y0: number, r0: number, x1: number, y1: number, r1: number): CanvasGradient;
  createConicGradient(angle: number, x: number, y: number): CanvasGradient;
}
