import type { MeshVertex, Projected } from '../paint/filter.ts';
import { lerp, type Point, type Size } from '../values/geometry.ts';
import type { Matrix } from '../values/matrix.ts';

interface Curl {
  readonly period: number;
  readonly angle: number;
  readonly radius: number;
}

/** Strips for each quarter of a turn. */
const STRIPS = 16;
/** The roll tightens by this many pixels a turn, as Clutter's does, so that no two turns coincide. */
const TIGHTENING = 20;
/** The mesh overhangs the page, so that the page's own antialiased edge is the one that shows. */
const OVERHANG = 1;

/**
 * The triangles of a curled page, with Clutter's shape and shading. The page bends in one direction only, so it is cut
 * into flat strips along the roll, where a grid would leave it jagged. Within, x runs across the roll from where the
 * page lifts, and y along it.
 */
export function curlPage({ width, height }: Size, { period, angle, radius }: Curl, matrix: Matrix): MeshVertex[] {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const origin = { x: (1 - period) * width + radius * cos, y: (1 - period) * height + radius * sin };
  const outline = [
    [-OVERHANG, -OVERHANG],
    [width + OVERHANG, -OVERHANG],
    [width + OVERHANG, height + OVERHANG],
    [-OVERHANG, height + OVERHANG],
  ]
    .map(([x, y]) => [x - origin.x, y - origin.y])
    .map(([x, y]) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));

  const onStage = (across: number, along: number, z: number): Projected => {
    const [x, y] = [origin.x + across * cos - along * sin, origin.y + across * sin + along * cos];
    const row = (i: number): number => matrix[i] * x + matrix[4 + i] * y + matrix[8 + i] * z + matrix[12 + i];
    return [row(0), row(1), row(3)];
  };
  const bend = ({ x, y }: Point): Omit<MeshVertex, 'isBack'> & { z: number } => {
    const turn = (x / radius - 1) * (Math.PI / 2);
    const light = x > -2 * radius ? (159 + 96 * Math.sin(turn)) / 255 : 1;
    const from = onStage(x, y, 0);
    if (x <= 0) return { from, to: from, light, z: 0 };
    const reach = Math.max(radius - (Math.max(turn, 0) * TIGHTENING) / (2 * Math.PI), 0);
    const z = radius + reach * Math.sin(turn);
    return { from, to: onStage(reach * Math.cos(turn), y, z), light, z };
  };

  const cuts = cutsOf(outline, radius);
  const strips = cuts.slice(1).map((end, i) => keep(keep(outline, cuts[i], 1), end, -1).map(bend));
  const heightOf = (strip: (typeof strips)[number]): number => strip.reduce((sum, { z }) => sum + z, 0) / strip.length;
  return strips
    .filter((strip) => strip.length > 2)
    .sort((a, b) => heightOf(a) - heightOf(b))
    .flatMap(([first, ...rest]) => rest.slice(1).map((corner, i) => [first, rest[i], corner]))
    .flatMap((corners) => {
      const isBack = winding(corners.map(({ from }) => from)) * winding(corners.map(({ to }) => to)) < 0;
      return corners.map(({ from, to, light }) => ({ from, to, light, isBack }));
    });
}

/** Where strips meet: from the start of the shading, until the page ends or the roll has closed on its axis. */
function cutsOf(outline: readonly Point[], radius: number): number[] {
  const closed = radius * (1 + (4 * radius) / TIGHTENING);
  const end = Math.min(Math.max(...outline.map(({ x }) => x)), closed);
  const cuts = [-Infinity];
  for (let i = -2 * STRIPS; (i * radius) / STRIPS < end; i++) cuts.push((i * radius) / STRIPS);
  return [...cuts, end];
}

/** The part of a convex polygon on one side of an upright line. */
function keep(polygon: readonly Point[], x: number, side: 1 | -1): Point[] {
  return polygon.flatMap((point, i) => {
    const previous = polygon.at(i - 1)!;
    const crosses = (previous.x - x) * (point.x - x) < 0;
    const crossing = crosses ? [{ x, y: lerp(previous.y, point.y, (x - previous.x) / (point.x - previous.x)) }] : [];
    return (point.x - x) * side >= 0 ? [...crossing, point] : crossing;
  });
}

/** Its sign tells which face of a triangle the camera sees. */
const winding = ([a, b, c]: Projected[]): number =>
  a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0]) + a[2] * (b[0] * c[1] - b[1] * c[0]);
