import type { Size } from '../../src/values/geometry.ts';

/** A block of whole output pixels. `right` and `bottom` are not part of it. */
export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Bounds that hold nothing, ready to be grown by `include`. */
export const noBounds = (): Bounds => ({ left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity });

/** All the pixels of a picture. */
export const wholeOf = ({ width, height }: Size): Bounds => ({ left: 0, top: 0, right: width, bottom: height });

export const isEmpty = (bounds: Bounds): boolean => !(bounds.left < bounds.right && bounds.top < bounds.bottom);

export const overlap = (a: Bounds, b: Bounds): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export const contains = (a: Bounds, b: Bounds): boolean =>
  a.left <= b.left && a.top <= b.top && a.right >= b.right && a.bottom >= b.bottom;

export const intersection = (a: Bounds, b: Bounds): Bounds => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

/** Grows `bounds` to hold `other`. */
export function include(bounds: Bounds, other: Bounds): void {
  if (isEmpty(other)) return;
  bounds.left = Math.min(bounds.left, other.left);
  bounds.top = Math.min(bounds.top, other.top);
  bounds.right = Math.max(bounds.right, other.right);
  bounds.bottom = Math.max(bounds.bottom, other.bottom);
}

/** Bounds that reach `x` pixels further to each side, and `y` up and down. */
export const grown = ({ left, top, right, bottom }: Bounds, x: number, y = x): Bounds => ({
  left: left - x,
  top: top - y,
  right: right + x,
  bottom: bottom + y,
});

/** How many pixels there are in bounds that are not empty. */
export const areaOf = ({ left, top, right, bottom }: Bounds): number => (right - left) * (bottom - top);

/** The least bounds that hold both. */
export function union(a: Bounds, b: Bounds): Bounds {
  const both = { ...a };
  include(both, b);
  return both;
}
