import { between } from '../path/cubic.ts';
import { lerp, type Point } from '../values/geometry.ts';
import { length, point, type PointInput } from '../values/types.ts';
import { mismatch, type ValueType } from '../values/value-type.ts';

function listOf<T, Input>(
  name: string,
  item: ValueType<T, Input>,
  expected: string,
  mix: (from: readonly T[], to: readonly T[], progress: number) => readonly T[],
): ValueType<readonly T[], readonly Input[]> {
  return {
    name,
    expected,
    schema: { type: 'array', items: item.schema },
    read(input) {
      const items = Array.isArray(input) ? Array.from(input, (each) => item.read(each)) : undefined;
      return items?.every((each) => each !== undefined) ? items : undefined;
    },
    mix: (from, to, progress) => (progress === 0 ? from : progress === 1 ? to : mix(from, to, progress)),
    hint(input) {
      const index = Array.isArray(input) ? input.findIndex((each) => item.read(each) === undefined) : -1;
      return index < 0 ? '' : ` (item ${index} ${mismatch(item, (input as unknown[])[index])})`;
    },
  };
}

/** The same polyline with at least `count` points: the new ones are shared out among its lines. */
function subdivided(points: readonly Point[], count: number): readonly Point[] {
  if (points.length >= count) return points;
  if (points.length === 1) return new Array<Point>(count).fill(points[0]);
  const indexOf = (i: number): number => Math.round((i * (count - 1)) / (points.length - 1));
  return points.flatMap((end, i) => {
    const steps = i === 0 ? 1 : indexOf(i) - indexOf(i - 1);
    return Array.from({ length: steps }, (_, step) => between(points[i - 1] ?? end, end, (step + 1) / steps));
  });
}

export const pointList = listOf<Point, PointInput>(
  'points',
  point,
  'a list of points, such as [[0, 0], [100, 50]]',
  (from, to, progress) => {
    const [start, end] = [from.length > 0 ? from : to.slice(0, 1), to.length > 0 ? to : from.slice(0, 1)];
    const ends = subdivided(end, start.length);
    return subdivided(start, end.length).map((each, i) => between(each, ends[i], progress));
  },
);

/** Dashes and gaps in turn: a list of odd length goes round twice. */
const paired = (dash: readonly number[]): readonly number[] => (dash.length % 2 ? [...dash, ...dash] : dash);
const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));

export const dashList = listOf('dash', length, 'a list of lengths, such as [12, 6]', (from, to, progress) => {
  // A solid line is the other's pattern with its gaps closed.
  const patternOf = (dash: readonly number[], other: readonly number[]): readonly number[] =>
    dash.length > 0 ? paired(dash) : paired(other).map((each, i, all) => (i % 2 ? 0 : each + all[i + 1]));
  const [a, b] = [patternOf(from, to), patternOf(to, from)];
  const count = a.length && (a.length * b.length) / divisor(a.length, b.length);
  return Array.from({ length: count }, (_, i) => Math.max(0, lerp(a[i % a.length], b[i % b.length], progress)));
});
