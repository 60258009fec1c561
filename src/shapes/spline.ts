import type { Point } from '../values/geometry.ts';
import type { Run, Stretch } from './shape-item.ts';

/** The harmonic mean of two slopes, or 0 where they disagree. A curve with it never overshoots its points. */
const gentle = (a: number, b: number): number => (a * b > 0 ? (2 * a * b) / (a + b) : 0);

/**
 * A curve through the points. Where x only grows or only falls, as in a chart, it is monotone between each two, so
 * it shows no peak that the data lacks. Otherwise it is a Catmull-Rom spline with handles in step with the chords.
 */
export function spline(points: readonly Point[], closed: boolean, smoothness: number): Run[] {
  if (points.length < 2) return [];
  const ends = closed ? [...points.slice(1), points[0]] : points.slice(1);
  const chords = ends.map(({ x, y }, i) => ({ x: x - points[i].x, y: y - points[i].y }));
  const isChart = chords.every(({ x }) => x * chords[0].x > 0);

  /** The velocity with which `own` passes the point that it shares with `other`. */
  const velocity = (own: Point, other: Point = own): Point => {
    if (isChart) return { x: own.x, y: own.x * gentle(own.y / own.x, other.y / other.x) };
    const length = Math.hypot(own.x, own.y);
    const share = length && length / (length + Math.hypot(other.x, other.y));
    return { x: (own.x + other.x) * share, y: (own.y + other.y) * share };
  };
  const handle = ({ x, y }: Point, by: Point, sign: number): Point => ({
    x: x + (sign * smoothness * by.x) / 3,
    y: y + (sign * smoothness * by.y) / 3,
  });
  const chord = (i: number): Point | undefined => (closed ? chords.at(i % chords.length) : chords[i]);
  const segments = ends.map((end, i): Stretch => {
    const [out, into] = [velocity(chords[i], chord(i - 1)), velocity(chords[i], chord(i + 1))];
    return { cubic: [points[i], handle(points[i], out, 1), handle(end, into, -1), end], isLine: false };
  });
  return [{ segments, closed }];
}
