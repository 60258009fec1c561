import { InputError } from '../errors/errors.ts';
import type { Point } from '../values/geometry.ts';
import { length } from '../values/types.ts';
import { readValue } from '../values/value-type.ts';
import type { PathNode } from './node.ts';

// Canvas 2D's shapes as nodes. `pen` is where the path ends so far, and angles are in radians, as they are there.

const TURN = 2 * Math.PI;
const SAME_PLACE = 1e-9;

const node = (command: PathNode['command'], ...values: number[]): PathNode => ({ command, values });

function joinTo(pen: Point | undefined, { x, y }: Point): PathNode[] {
  if (!pen) return [node('M', x, y)];
  return Math.hypot(x - pen.x, y - pen.y) < SAME_PLACE ? [] : [node('L', x, y)];
}

export type EllipseArguments = [
  x: number,
  y: number,
  radiusX: number,
  radiusY: number,
  rotation: number,
  startAngle: number,
  endAngle: number,
  counterclockwise?: boolean,
];

export function ellipseNodes(pen: Point | undefined, ...shape: EllipseArguments): PathNode[] {
  const [x, y, rx, ry, rotation, start, end, counterclockwise] = shape;
  for (const radius of [rx, ry]) readValue(length, radius, 'Path: a radius');
  if (!Number.isFinite(end - start))
    throw new InputError(`Path: an arc runs from ${start} to ${end}, expected radians`);
  const at = (angle: number): Point => {
    const [u, v, cos, sin] = [rx * Math.cos(angle), ry * Math.sin(angle), Math.cos(rotation), Math.sin(rotation)];
    return { x: x + u * cos - v * sin, y: y + u * sin + v * cos };
  };
  const sign = counterclockwise ? -1 : 1;
  const asked = sign * (end - start);
  // Browsers draw `arc(x, y, r, 0, 2 * Math.PI, true)` as a whole circle, and much code relies on it.
  const sweep = asked >= 0 ? Math.min(asked, TURN) : TURN - (-asked % TURN);
  // An SVG arc is given by its ends, which fix its centre well only while they are less than half a turn apart.
  const parts = Math.ceil(sweep / (TURN / 4) - 1e-9);
  const arcs = Array.from({ length: parts }, (_, i) => {
    const to = at(start + (sign * sweep * (i + 1)) / parts);
    return node('A', rx, ry, (rotation * 360) / TURN, 0, Number(!counterclockwise), to.x, to.y);
  });
  return [...joinTo(pen, at(start)), ...arcs];
}

/** The arc that rounds the corner between the pen and `next`. */
export function cornerNodes(pen: Point | undefined, corner: Point, next: Point, radius: number): PathNode[] {
  readValue(length, radius, 'Path: a radius');
  if (!pen) return [node('M', corner.x, corner.y)];
  const [a, b] = [pen, next].map(({ x, y }) => ({ x: x - corner.x, y: y - corner.y }));
  const cross = a.x * b.y - a.y * b.x;
  if (radius === 0 || Math.abs(cross) < SAME_PLACE) return [node('L', corner.x, corner.y)];
  const reach = radius / Math.tan(Math.atan2(Math.abs(cross), a.x * b.x + a.y * b.y) / 2);
  const [from, to] = [a, b].map(({ x, y }) => {
    const share = reach / Math.hypot(x, y);
    return { x: corner.x + x * share, y: corner.y + y * share };
  });
  return [...joinTo(pen, from), node('A', radius, radius, 0, 0, Number(cross < 0), to.x, to.y)];
}

/** `radii` go clockwise from the corner at `x`, `y`, and fewer than four are spread as in CSS. */
export function rectNodes(x: number, y: number, width: number, height: number, radii: readonly number[]): PathNode[] {
  if (radii.length < 1 || radii.length > 4)
    throw new InputError(`Path: ${radii.length} radii were given, expected 1 to 4`);
  const [a, b = a, c = a, d = b] = radii.map((radius) => readValue(length, radius, 'Path: a radius'));
  const fit = (side: number, taken: number): number => (taken > Math.abs(side) ? Math.abs(side) / taken : 1);
  const scale = Math.min(fit(width, Math.max(a + b, c + d)), fit(height, Math.max(a + d, b + c)));
  const [right, down] = [Math.sign(width), Math.sign(height)];
  /** The side that leads to a corner, heading `dx`, `dy`, and the turn there. */
  const round = (cx: number, cy: number, radius: number, dx: number, dy: number): PathNode[] => {
    const r = radius * scale;
    const side = node('L', cx - dx * right * r, cy - dy * down * r);
    return r === 0
      ? [side]
      : [side, node('A', r, r, 0, 0, Number(right === down), cx - dy * right * r, cy + dx * down * r)];
  };
  return [
    node('M', x + right * a * scale, y),
    ...round(x + width, y, b, 1, 0),
    ...round(x + width, y + height, c, 0, 1),
    ...round(x, y + height, d, -1, 0),
    ...(a > 0 ? round(x, y, a, 0, -1) : []),
    node('Z'),
  ];
}
