/** A position in pixels; y grows downwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** An extent in pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** An upright rectangle, by its top-left corner and its size. */
export interface Rect extends Point, Size {}

export const sameRect = (a: Rect, b: Rect): boolean =>
  a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

/** Exact at both ends, and carries on past them. */
export const lerp = (from: number, to: number, progress: number): number =>
  progress === 1 ? to : from + (to - from) * progress;
