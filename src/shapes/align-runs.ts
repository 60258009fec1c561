import { pointAt } from '../path/cubic.ts';
import type { Point } from '../values/geometry.ts';
import { Ruler } from './ruler.ts';
import { reversed } from './runs.ts';
import type { Run, Stretch } from './shape-item.ts';

/** Two runs with as many segments, each of which turns into its counterpart. */
export type RunPair = readonly [from: Run, to: Run];

const SAMPLES = 96;
/** In shares of a run's length. Knots that are closer count as one. */
const SAME_KNOT = 1e-9;
/** Pairing knot with knot keeps corners sharp, which is worth this much more travel. */
const KNOT_BONUS = 1.5;

const wrapped = (share: number): number => share - Math.floor(share);
const sharesOf = ({ marks, length }: Ruler): number[] => marks.map((mark) => mark / length);
const evenShares = (): number[] => Array.from({ length: SAMPLES }, (_, i) => i / SAMPLES);

/** The variance of the moves from each point to its counterpart: a shift of the whole costs nothing, a twist much. */
function strain(from: readonly Point[], to: readonly Point[]): number {
  let [sumX, sumY, squares] = [0, 0, 0];
  from.forEach(({ x, y }, i) => {
    const [dx, dy] = [to[i].x - x, to[i].y - y];
    [sumX, sumY, squares] = [sumX + dx, sumY + dy, squares + dx * dx + dy * dy];
  });
  return (squares - (sumX * sumX + sumY * sumY) / from.length) / from.length;
}

function strainOf(pair: RunPair): number {
  const [from, to] = pair.map(({ segments }) =>
    segments.flatMap(({ cubic }) => [0, 0.25, 0.5, 0.75].map((t) => pointAt(cubic, t))),
  );
  return strain(from, to);
}

/** The first of the options that cost least, give or take rounding. */
function cheapest<T>(options: readonly T[], cost: (option: T) => number): T {
  const costs = options.map(cost);
  return options[costs.reduce((best, next, i) => (next < costs[best] - 1e-6 ? i : best), 0)];
}

/** Cuts both runs wherever either has a knot. `shift` is the share of `to` that meets the start of `from`. */
function byLength(from: Ruler, to: Ruler, shift: number): RunPair {
  const knots = [...sharesOf(from), ...sharesOf(to).map((share) => wrapped(share - shift))]
    .sort((a, b) => a - b)
    .filter((share, i, all) => i === 0 || share - all[i - 1] > SAME_KNOT);
  const closed = from.run.closed && to.run.closed;
  const cut = (ruler: Ruler, offset: number): Run => {
    const segments = knots.slice(1).map((end, i): Stretch => {
      const start = offset - Math.floor((knots[i] + end) / 2 + offset);
      return ruler.piece((start + knots[i]) * ruler.length, (start + end) * ruler.length);
    });
    return { segments, closed };
  };
  return [cut(from, 0), cut(to, shift)];
}

/** Where on `to`, if it is closed, the start of `from` should go. */
function bestShift(from: Ruler, to: Ruler): number {
  if (!to.run.closed) return 0;
  const shares = evenShares();
  const sample = (ruler: Ruler, shift: number): Point[] =>
    shares.map((share) => ruler.pointAt(wrapped(share + shift) * ruler.length));
  const [fixed, knots] = [sample(from, 0), sharesOf(to).slice(0, -1)];
  const shifts = knots.length <= SAMPLES ? [...knots, ...shares] : shares;
  return cheapest(shifts, (shift) => strain(fixed, sample(to, shift)));
}

/** Pairs the segments of two closed runs that have as many, from the start that suits best. */
function byKnots(from: Run, to: Run): RunPair {
  const turned = <T>(list: readonly T[], by: number): T[] => [...list.slice(by), ...list.slice(0, by)];
  const [fixed, knots] = [from, to].map(({ segments }) => segments.map(({ cubic }) => cubic[0]));
  const shift = cheapest([...knots.keys()], (by) => strain(fixed, turned(knots, by)));
  return [from, { segments: turned(to.segments, shift), closed: true }];
}

function alignAsDirected(from: Run, to: Run): RunPair {
  const isAlike = from.segments.length === to.segments.length && from.closed === to.closed;
  if (isAlike && !from.closed) return [from, to];
  const [a, b] = [new Ruler(from), new Ruler(to)];
  const even = byLength(a, b, bestShift(a, b));
  if (!isAlike) return even;
  const knotted = byKnots(from, to);
  return strainOf(knotted) <= KNOT_BONUS * strainOf(even) + 1e-6 ? knotted : even;
}

/** Lines up two runs that have a length. Two closed ones must already wind the same way. */
export function alignRuns(from: Run, to: Run): RunPair {
  if (from.closed && to.closed) return alignAsDirected(from, to);
  // The closed one keeps its winding, and opens where that suits the other.
  const [open, other] = from.closed ? [to, from] : [from, to];
  const options = other.closed
    ? [alignAsDirected(open, other), alignAsDirected(reversed(open), other)]
    : [alignAsDirected(open, other), alignAsDirected(open, reversed(other))];
  const [a, b] = cheapest(options, strainOf);
  return from.closed ? [b, a] : [a, b];
}
