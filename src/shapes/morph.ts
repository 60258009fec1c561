import { InputError } from '../errors/errors.ts';
import { between, pointAt } from '../path/cubic.ts';
import type { PathNode } from '../path/node.ts';
import type { Outline } from '../path/outline.ts';
import { Path, pathType } from '../path/path.ts';
import type { Point, Rect } from '../values/geometry.ts';
import { alignRuns, type RunPair } from './align-runs.ts';
import { boundsOf, mapRuns, reversed, runsOf } from './runs.ts';
import type { Run } from './shape-item.ts';

/** Lengths and areas take squares, which must not overflow. */
const MAX_EXTENT = 1e100;

/** A contour, and what tells which one of another path it is most like. */
interface Part {
  readonly run: Run;
  readonly isHole: boolean;
  /** Its centre and its size, in fractions of the whole path's bounds. */
  readonly place: readonly [x: number, y: number, width: number, height: number];
}

/** Positive for a run that goes clockwise. */
function areaOf({ segments }: Run): number {
  const points = segments.flatMap(({ cubic }) => [0, 0.25, 0.5, 0.75].map((t) => pointAt(cubic, t)));
  return points.reduce((sum, { x, y }, i) => sum + (points.at(i - 1)!.x * y - x * points.at(i - 1)!.y) / 2, 0);
}

const holds = (outer: Rect, { x, y, width, height }: Rect): boolean =>
  x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;

/** Drops what has no extent, and closes what ends where it began. */
function tidied({ segments, closed }: Run): Run[] {
  const same = (a: Point, b: Point): boolean => Math.hypot(a.x - b.x, a.y - b.y) < 1e-9;
  const kept = segments.filter(({ cubic }) => !cubic.every((point) => same(point, cubic[0])));
  return kept.length > 0 ? [{ segments: kept, closed: closed || same(kept[0].cubic[0], kept.at(-1)!.cubic[3]) }] : [];
}

/**
 * The contours, with each outermost one wound by the sign of `winding`, which by default is the largest one's. What
 * lies within a contour is reversed along with it, so holes stay holes.
 */
function partsOf(outline: Outline, winding?: number): { parts: Part[]; whole: Rect; winding?: number } {
  const runs = runsOf(outline).flatMap(tidied);
  const whole = boundsOf(runs);
  if (!(whole.width + whole.height < MAX_EXTENT))
    throw new InputError('a path that morphs is too large to compute with (check its coordinates)');
  const measured = runs.map((run) => ({ run, box: boundsOf([run]), area: run.closed ? areaOf(run) : 0 }));
  const largestFirst = measured.toSorted((a, b) => Math.abs(b.area) - Math.abs(a.area));
  winding ||= largestFirst[0]?.area;
  const [across, down] = [whole.width || 1, whole.height || 1];
  const parts = measured.map(({ run, box, area }): Part => {
    const outermost = largestFirst.find((other) => holds(other.box, box))!;
    const [width, height] = [box.width / across, box.height / down];
    return {
      run: run.closed && outermost.area * winding! < 0 ? reversed(run) : run,
      isHole: area * outermost.area < 0,
      place: [(box.x - whole.x) / across + width / 2, (box.y - whole.y) / down + height / 2, width, height],
    };
  });
  return { parts, whole, winding };
}

/** A part shrunk to a point, at its place within other bounds. */
function shrunk({ run, place: [x, y] }: Part, bounds: Rect): Run {
  return mapRuns([run], () => ({ x: bounds.x + x * bounds.width, y: bounds.y + y * bounds.height }))[0];
}

/** Pairs the contours that are most alike first. One that is left over shrinks to a point, or grows from one. */
function plan(start: Outline, end: Outline): RunPair[] {
  const from = partsOf(start);
  const to = partsOf(end, from.winding);
  const gap = (a: Part, b: Part): number => Math.hypot(...a.place.map((value, i) => value - b.place[i]));
  const options = from.parts.flatMap((a) =>
    to.parts.filter((b) => a.isHole === b.isHole).map((b) => ({ a, b, gap: gap(a, b) })),
  );
  const partners = new Map<Part, Part>();
  const free = new Set(to.parts);
  for (const { a, b } of options.sort((one, other) => one.gap - other.gap)) {
    if (!partners.has(a) && free.delete(b)) partners.set(a, b);
  }
  const [before, after] = [from.parts.length > 0 ? from.whole : to.whole, to.parts.length > 0 ? to.whole : from.whole];
  return [
    ...from.parts.map((part): RunPair => {
      const partner = partners.get(part);
      return partner ? alignRuns(part.run, partner.run) : [part.run, shrunk(part, after)];
    }),
    ...[...free].map((part): RunPair => [shrunk(part, before), part.run]),
  ];
}

/** Outlines never change, so a plan holds for as long as both are in use. */
const plans = new WeakMap<Outline, WeakMap<Outline, RunPair[]>>();

function planOf(from: Outline, to: Outline): RunPair[] {
  const known = plans.get(from) ?? new WeakMap<Outline, RunPair[]>();
  const pairs = known.get(to) ?? plan(from, to);
  plans.set(from, known.set(to, pairs));
  return pairs;
}

function nodesAt([from, to]: RunPair, progress: number): PathNode[] {
  const values = (segment: number, ...points: number[]): number[] =>
    points.flatMap((i) => {
      const { x, y } = between(from.segments[segment].cubic[i], to.segments[segment].cubic[i], progress);
      return [x, y];
    });
  const nodes = from.segments.map(({ isLine }, i): PathNode => {
    return isLine && to.segments[i].isLine
      ? { command: 'L', values: values(i, 3) }
      : { command: 'C', values: values(i, 1, 2, 3) };
  });
  nodes.unshift({ command: 'M', values: values(0, 0) });
  if (!from.closed) return nodes;
  // Rounding must not leave a last, tiny line for a mitre to follow.
  const last = nodes.pop()!;
  const ending = { ...last, values: [...last.values.slice(0, -2), ...nodes[0].values] };
  return [...nodes, ending, { command: 'Z', values: [] }];
}

/** The path that lies `progress` of the way from one to another. */
export function morph(from: Path, to: Path, progress: number): Path {
  if (progress === 0 || progress === 1) return progress === 0 ? from : to;
  return new Path(planOf(from.outline, to.outline).flatMap((pair) => nodesAt(pair, progress)));
}

/** A path that morphs when it is animated. */
export const morphingPath: typeof pathType = { ...pathType, mix: morph };
