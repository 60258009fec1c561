import svgpath from 'svgpath';
import type { Point } from '../values/geometry.ts';
import { between, line, quadratic, type Cubic } from './cubic.ts';
import type { AbsoluteCommand, PathNode } from './node.ts';

/** One piece of a contour. */
export interface Segment {
  readonly cubic: Cubic;
  readonly isLine: boolean;
  /** The index of the node that drew it. An arc draws several. */
  readonly node: number;
}

/** An unbroken run of segments. */
export interface Contour {
  readonly start: Point;
  /** If it is closed, the last is the line back to the start, which may have no length. */
  readonly segments: readonly Segment[];
  readonly closed: boolean;
}

const ORIGIN: Point = { x: 0, y: 0 };

function arcCubics(from: Point, shape: readonly number[], to: Point): Cubic[] {
  if (from.x === to.x && from.y === to.y) return [];
  const cubics: Cubic[] = [];
  svgpath(`M${from.x} ${from.y}A${shape.join(' ')} ${to.x} ${to.y}`)
    .unarc()
    .iterate((segment, _index, x, y) => {
      if (segment[0] !== 'C') return;
      const [, x1, y1, x2, y2, x3, y3] = segment;
      cubics.push([
        { x, y },
        { x: x1, y: y1 },
        { x: x2, y: y2 },
        { x: x3, y: y3 },
      ]);
    });
  // The library's end point carries rounding, which would open a seam before the next node.
  const last = cubics.pop();
  return [...cubics, last ? [last[0], last[1], last[2], to] : line(from, to)];
}

/** Follows nodes one by one, and turns them into contours of absolute cubics. It starts at the origin. */
export class Pen {
  readonly contours: (Contour & { segments: Segment[]; closed: boolean })[] = [];
  /** Where each node ends. */
  readonly knots: Point[] = [];
  /** The last control point, which a smooth curve of the same degree mirrors. */
  #handle: { cubic?: Point; quadratic?: Point } = {};

  get at(): Point {
    return this.knots.at(-1) ?? ORIGIN;
  }

  draw(node: PathNode): void {
    this.knots.push(Object.freeze(this.#trace(node)));
  }

  #trace({ command, values }: PathNode): Point {
    const { at } = this;
    const absolute = command.toUpperCase() as AbsoluteCommand;
    const base = absolute === command ? ORIGIN : at;
    const point = (i: number): Point => ({ x: base.x + values[i], y: base.y + values[i + 1] });
    const mirrored = (control = at): Point => between(control, at, 2);
    const handle = this.#handle;
    this.#handle = {};
    switch (absolute) {
      case 'M':
        return this.#begin(point(0));
      case 'L':
        return this.#lineTo(point(0));
      case 'H':
        return this.#lineTo({ x: base.x + values[0], y: at.y });
      case 'V':
        return this.#lineTo({ x: at.x, y: base.y + values[0] });
      case 'C':
        return this.#add([at, point(0), (this.#handle.cubic = point(2)), point(4)]);
      case 'S':
        return this.#add([at, mirrored(handle.cubic), (this.#handle.cubic = point(0)), point(2)]);
      case 'Q':
        return this.#add(quadratic(at, (this.#handle.quadratic = point(0)), point(2)));
      case 'T':
        return this.#add(quadratic(at, (this.#handle.quadratic = mirrored(handle.quadratic)), point(0)));
      case 'A':
        for (const cubic of arcCubics(at, values.slice(0, 5), point(5))) this.#add(cubic);
        return point(5);
      case 'Z':
        return this.#close();
    }
  }

  #begin(start: Point): Point {
    this.contours.push({ start, segments: [], closed: false });
    return start;
  }

  #add(cubic: Cubic, isLine = false): Point {
    if (this.contours.at(-1)?.closed !== false) this.#begin(this.at);
    this.contours.at(-1)!.segments.push({ cubic, isLine, node: this.knots.length });
    return cubic[3];
  }

  #lineTo(to: Point): Point {
    return this.#add(line(this.at, to), true);
  }

  #close(): Point {
    const start = this.#lineTo(this.contours.at(-1)?.start ?? ORIGIN);
    this.contours.at(-1)!.closed = true;
    return start;
  }
}
