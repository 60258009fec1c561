import { lerp, type Point } from '../values/geometry.ts';

/** A cubic Bézier curve in absolute coordinates: its start, two control points and its end. */
export type Cubic = readonly [Point, Point, Point, Point];

export const between = (a: Point, b: Point, t: number): Point => ({ x: lerp(a.x, b.x, t), y: lerp(a.y, b.y, t) });

/** A straight line, whose parameter runs at constant speed. */
export const line = (from: Point, to: Point): Cubic => [from, between(from, to, 1 / 3), between(from, to, 2 / 3), to];

export const quadratic = (from: Point, control: Point, to: Point): Cubic => [
  from,
  between(from, control, 2 / 3),
  between(to, control, 2 / 3),
  to,
];

export function pointAt([a, b, c, d]: Cubic, t: number): Point {
  const middle = between(b, c, t);
  return between(between(between(a, b, t), middle, t), between(middle, between(c, d, t), t), t);
}

export function velocityAt([a, b, c, d]: Cubic, t: number): Point {
  const [first, second, third] = [3 * (1 - t) * (1 - t), 6 * (1 - t) * t, 3 * t * t];
  return {
    x: first * (b.x - a.x) + second * (c.x - b.x) + third * (d.x - c.x),
    y: first * (b.y - a.y) + second * (c.y - b.y) + third * (d.y - c.y),
  };
}

export function speedAt(cubic: Cubic, t: number): number {
  const { x, y } = velocityAt(cubic, t);
  return Math.sqrt(x * x + y * y);
}

/** The direction of travel, in degrees clockwise from the x axis. */
export function angleAt(cubic: Cubic, t: number): number {
  // A control point on an end, or a cusp, brings the curve to a halt: its direction is then the one just beside it.
  const { x, y } = velocityAt(cubic, speedAt(cubic, t) > 1e-9 ? t : t + (t < 0.5 ? 1e-6 : -1e-6));
  return (Math.atan2(y, x) * 180) / Math.PI + 0;
}
