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

/** The part of a curve between two values of its parameter. */
export function partOf([a, b, c, d]: Cubic, from: number, to: number): Cubic {
  const blossom = (u: number, v: number, w: number): Point => {
    const middle = between(b, c, u);
    return between(between(between(a, b, u), middle, v), between(middle, between(c, d, u), v), w);
  };
  return [blossom(from, from, from), blossom(from, from, to), blossom(from, to, to), blossom(to, to, to)];
}

/** The parameters strictly inside a curve at which it turns back along an axis. */
export function turnsOf(cubic: Cubic, axis: keyof Point): number[] {
  const [p, q, r, s] = cubic.map((point) => point[axis]);
  const [a, b, c] = [s - p + 3 * (q - r), 2 * (p - 2 * q + r), q - p];
  // This form of the roots stays accurate as `a` vanishes.
  const half = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [half / a, c / half].filter((t) => t > 0 && t < 1);
}
