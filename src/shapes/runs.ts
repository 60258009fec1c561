import { line, pointAt, turnsOf, type Cubic } from '../path/cubic.ts';
import type { Outline } from '../path/outline.ts';
import type { Point, Rect } from '../values/geometry.ts';
import type { Run, Stretch } from './shape-item.ts';

export const runsOf = ({ contours }: Outline): Run[] => contours.filter(({ segments }) => segments.length > 0);

export const straight = (from: Point, to: Point): Stretch => ({ cubic: line(from, to), isLine: true });

/** Straight lines from point to point. */
export function polyline(points: readonly Point[], closed: boolean): Run[] {
  if (points.length < 2) return [];
  const ends = closed ? [...points.slice(1), points[0]] : points.slice(1);
  return [{ segments: ends.map((end, i) => straight(points[i], end)), closed }];
}

export const mapCubic = ([a, b, c, d]: Cubic, map: (point: Point) => Point): Cubic => [map(a), map(b), map(c), map(d)];

/** The runs under an affine map. */
export const mapRuns = (runs: readonly Run[], map: (point: Point) => Point): Run[] =>
  runs.map(({ segments, closed }) => ({
    segments: segments.map(({ cubic, isLine }) => ({ cubic: mapCubic(cubic, map), isLine })),
    closed,
  }));

export const reversed = ({ segments, closed }: Run): Run => ({
  segments: segments.map(({ cubic: [a, b, c, d], isLine }): Stretch => ({ cubic: [d, c, b, a], isLine })).reverse(),
  closed,
});

/** The least rectangle that holds the curves. Their control points may lie outside it. */
export function boundsOf(runs: readonly Run[]): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { cubic, isLine } of runs.flatMap(({ segments }) => segments)) {
    const turns = isLine ? [] : [...turnsOf(cubic, 'x'), ...turnsOf(cubic, 'y')];
    for (const { x, y } of [cubic[0], cubic[3], ...turns.map((t) => pointAt(cubic, t))]) {
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
    }
  }
  return left > right
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}
