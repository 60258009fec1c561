import { clamp, type Point } from '../values/geometry.ts';
import { countUpTo, measure, parameterAt } from './arc-length.ts';
import type { Contour, Pen, Segment } from './contours.ts';
import { angleAt, between, pointAt } from './cubic.ts';

/** A place on a path. */
export interface PathPosition extends Point {
  /** The direction of travel, in degrees clockwise from the x axis: -180 to 180. */
  readonly angle: number;
  /** The index of the node that it lies on; where two meet, the later. It is -1 on an empty path. */
  readonly node: number;
}

/** What a path can be drawn into: a Canvas 2D context, a `Path2D`, another `Path`. */
export interface PathSink {
  moveTo(x: number, y: number): unknown;
  lineTo(x: number, y: number): unknown;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): unknown;
  closePath(): unknown;
}

/** The geometry of a path at one moment, which never changes: contours of absolute cubics, measured. */
export class Outline {
  readonly contours: readonly Contour[];
  /** Where each node ends. */
  readonly knots: readonly Point[];
  /** How far along each knot is, in pixels. */
  readonly knotDistances: readonly number[];
  /** In pixels. Gaps count for nothing. */
  readonly length: number = 0;
  /** The segments that have a length, and the distance at which each starts. */
  readonly #measured: { segment: Segment; distances: readonly number[] }[] = [];
  readonly #starts: number[] = [];

  /** @internal */
  constructor({ contours, knots }: Pen) {
    this.contours = Object.freeze(
      contours.map((contour) => Object.freeze({ ...contour, segments: Object.freeze([...contour.segments]) })),
    );
    this.knots = Object.freeze([...knots]);
    const ends = knots.map(() => 0);
    for (const segment of contours.flatMap(({ segments }) => segments)) {
      const [from, , , to] = segment.cubic;
      const distances = segment.isLine ? [Math.hypot(to.x - from.x, to.y - from.y)] : measure(segment.cubic);
      if (distances.at(-1) === 0) continue;
      this.#measured.push({ segment, distances });
      this.#starts.push(this.length);
      ends[segment.node] = this.length += distances.at(-1)!;
    }
    for (let i = 1; i < ends.length; i++) ends[i] ||= ends[i - 1];
    this.knotDistances = Object.freeze(ends);
  }

  /** The place at a share of the length, held to 0 to 1. It takes time logarithmic in the number of nodes. */
  positionAt(progress: number): PathPosition {
    if (progress >= 1 || this.length === 0) {
      const { x, y } = this.knots.at(-1) ?? { x: 0, y: 0 };
      const last = this.#measured.at(-1);
      return { x, y, angle: last ? angleAt(last.segment.cubic, 1) : 0, node: this.knots.length - 1 };
    }
    const distance = clamp(progress, 0, 1) * this.length;
    const index = countUpTo(this.#starts, distance) - 1;
    const { segment, distances } = this.#measured[index];
    const { cubic, isLine, node } = segment;
    const along = distance - this.#starts[index];
    const t = isLine ? along / distances[0] : parameterAt(cubic, distances, along);
    const point = isLine ? between(cubic[0], cubic[3], t) : pointAt(cubic, t);
    return { ...point, angle: angleAt(cubic, isLine ? 0 : t), node };
  }

  /** Adds it to a Canvas 2D path. */
  replay(sink: PathSink): void {
    for (const { start, segments, closed } of this.contours) {
      sink.moveTo(start.x, start.y);
      for (const { cubic, isLine } of closed ? segments.slice(0, -1) : segments) {
        const [, b, c, d] = cubic;
        if (isLine) sink.lineTo(d.x, d.y);
        else sink.bezierCurveTo(b.x, b.y, c.x, c.y, d.x, d.y);
      }
      if (closed) sink.closePath();
    }
  }
}
