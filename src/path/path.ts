import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import type { Point } from '../values/geometry.ts';
import { number, point, type PointInput } from '../values/types.ts';
import { isRecord, readValue, type ValueType } from '../values/value-type.ts';
import { cornerNodes, ellipseNodes, rectNodes, type EllipseArguments } from './canvas-shapes.ts';
import { Pen } from './contours.ts';
import { describe, parseDescription } from './description.ts';
import { readNode, type PathNode } from './node.ts';
import { Outline, type PathPosition, type PathSink } from './outline.ts';

/** What a path can be made from: SVG path data, nodes, another path, or a `Path2D` that has `toSVGString()`. */
export type PathInput = string | readonly PathNode[] | { toSVGString(): string };

/** A route of lines, curves and gaps. A call that is given something wrong throws, and changes nothing. */
export class Path implements PathSink {
  #nodes: PathNode[] = [];
  /** It has drawn some first part of the nodes, so adding more never repeats its work. */
  #pen = new Pen();
  #outline: Outline | undefined;
  readonly #watchers = new Set<() => void>();

  constructor(source: PathInput = '') {
    this.add(source);
  }

  /** Straight lines from knot to knot. */
  static through(knots: readonly PointInput[]): Path {
    const path = new Path();
    knots.forEach((knot, i) => {
      const { x, y } = readValue(point, knot, `Path.through(): knot ${i}`);
      path.lineTo(x, y);
    });
    return path;
  }

  /** The nodes as SVG path data. */
  get description(): string {
    return describe(this.#nodes);
  }

  set description(description: string) {
    this.#splice(0, this.nodeCount, nodesOf(description));
  }

  /** A copy of the list of nodes. */
  get nodes(): PathNode[] {
    return [...this.#nodes];
  }

  /** How many nodes it has. */
  get nodeCount(): number {
    return this.#nodes.length;
  }

  /** @internal Its geometry as it is now, which later changes leave alone. */
  get outline(): Outline {
    return (this.#outline ??= new Outline(this.#drawn));
  }

  /** In pixels. Gaps count for nothing. */
  get length(): number {
    return this.outline.length;
  }

  /** Where each node ends, in absolute coordinates. */
  get knots(): readonly Point[] {
    return this.outline.knots;
  }

  /** The place at a share of the length, held to 0 to 1. Equal steps cover equal distances, on curves too. */
  positionAt(progress: number): PathPosition {
    return this.outline.positionAt(readValue(number, progress, 'positionAt(): progress'));
  }

  /** Adds nodes to the end. */
  add(source: PathInput | PathNode): this {
    return this.#splice(this.nodeCount, 0, nodesOf(isRecord(source) && 'command' in source ? [source] : source));
  }

  /** The node at an index. */
  getNode(index: number): PathNode {
    return this.#nodes[this.#checked(index)];
  }

  /** Puts a node before the one at `index`. A negative index, or one past the end, appends it. */
  insertNode(index: number, node: PathNode): this {
    const appends = Number.isInteger(index) && (index < 0 || index >= this.nodeCount);
    return this.#splice(appends ? this.nodeCount : this.#checked(index), 0, [readNode(node)]);
  }

  /** Puts a node in the place of the one at `index`. */
  replaceNode(index: number, node: PathNode): this {
    return this.#splice(this.#checked(index), 1, [readNode(node)]);
  }

  /** Removes the node at `index`. Relative nodes after it move with it. */
  removeNode(index: number): this {
    return this.#splice(this.#checked(index), 1, []);
  }

  /** Removes every node. */
  clear(): this {
    return this.#splice(0, this.nodeCount, []);
  }

  /** Jumps to a point, leaving a gap. */
  moveTo(x: number, y: number): this {
    return this.add({ command: 'M', values: [x, y] });
  }

  /** Adds a line. On an empty path it only sets the start, as in Canvas 2D. */
  lineTo(x: number, y: number): this {
    return this.add({ command: this.nodeCount > 0 ? 'L' : 'M', values: [x, y] });
  }

  /** Adds a cubic curve. */
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    return this.#addCurve({ command: 'C', values: [x1, y1, x2, y2, x, y] });
  }

  /** Adds a quadratic curve. */
  quadraticCurveTo(x1: number, y1: number, x: number, y: number): this {
    return this.#addCurve({ command: 'Q', values: [x1, y1, x, y] });
  }

  /** As `moveTo`, relative to the previous node. */
  moveBy(x: number, y: number): this {
    return this.add({ command: 'm', values: [x, y] });
  }

  /** As `lineTo`, relative to the previous node. */
  lineBy(x: number, y: number): this {
    return this.add({ command: 'l', values: [x, y] });
  }

  /** As `bezierCurveTo`, with all three points relative to the previous node. */
  bezierCurveBy(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    return this.add({ command: 'c', values: [x1, y1, x2, y2, x, y] });
  }

  /** Adds a line back to the last move. */
  closePath(): this {
    return this.nodeCount > 0 ? this.add({ command: 'Z', values: [] }) : this;
  }

  /** As in Canvas 2D, so the angles are in radians. */
  arc(x: number, y: number, radius: number, startAngle: number, endAngle: number, counterclockwise = false): this {
    return this.ellipse(x, y, radius, radius, 0, startAngle, endAngle, counterclockwise);
  }

  /** As in Canvas 2D, so the angles are in radians. */
  ellipse(...shape: EllipseArguments): this {
    return this.add(ellipseNodes(this.#drawn.knots.at(-1), ...shape));
  }

  /** As in Canvas 2D: it rounds the corner at the first point, on the way to the second. */
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): this {
    return this.add(cornerNodes(this.#drawn.knots.at(-1), { x: x1, y: y1 }, { x: x2, y: y2 }, radius));
  }

  /** As in Canvas 2D. */
  rect(x: number, y: number, width: number, height: number): this {
    return this.roundRect(x, y, width, height);
  }

  /** As in Canvas 2D, with circular corners. */
  roundRect(x: number, y: number, width: number, height: number, radii: number | readonly number[] = 0): this {
    return this.add(rectNodes(x, y, width, height, [radii].flat()));
  }

  /** Draws it into a Canvas 2D context, a `Path2D` or the like, and returns that. */
  replay<Sink extends PathSink>(sink: Sink): Sink {
    this.outline.replay(sink);
    return sink;
  }

  /** The description. */
  toSVGString(): string {
    return this.description;
  }

  /** @internal Calls back after each change, until the function that it returns is called. */
  watch(watcher: () => void): () => void {
    this.#watchers.add(watcher);
    return () => void this.#watchers.delete(watcher);
  }

  get #drawn(): Pen {
    const pen = this.#pen;
    while (pen.knots.length < this.nodeCount) pen.draw(this.#nodes[pen.knots.length]);
    return pen;
  }

  /** In Canvas 2D, a curve on an empty path starts at its first control point. */
  #addCurve(curve: PathNode): this {
    return this.add(this.nodeCount > 0 ? curve : [{ command: 'M', values: curve.values.slice(0, 2) }, curve]);
  }

  #checked(index: number): number {
    if (Number.isInteger(index) && index >= 0 && index < this.nodeCount) return index;
    const expected = this.nodeCount > 0 ? `expected 0 to ${this.nodeCount - 1}` : 'but the path is empty';
    throw new InputError(`Path: a node's index is ${quote(index)}, ${expected}`);
  }

  #splice(index: number, count: number, nodes: readonly PathNode[]): this {
    if (index < this.#pen.knots.length) this.#pen = new Pen();
    if (index === this.nodeCount) for (const node of nodes) this.#nodes.push(node);
    else this.#nodes = this.#nodes.slice(0, index).concat(nodes, this.#nodes.slice(index + count));
    this.#outline = undefined;
    for (const watcher of this.#watchers) watcher();
    return this;
  }
}

const hasSvg = (source: unknown): source is { toSVGString(): string } =>
  isRecord(source) && typeof source.toSVGString === 'function';

function nodesOf(source: unknown): PathNode[] {
  if (Array.isArray(source)) return source.map(readNode);
  const text = hasSvg(source) ? source.toSVGString() : source;
  if (typeof text !== 'string') throw new InputError(`Path was given ${quote(source)}, expected ${pathType.expected}`);
  const nodes = parseDescription(text);
  if (typeof nodes === 'string') throw new InputError(`Path: the description is wrong ${nodes}`);
  return nodes;
}

/** A path, or its description. A `Path` is kept and not copied, so that it can be shared and changed later. */
export const pathType: ValueType<Path, Path | string> = {
  name: 'path',
  expected: 'SVG path data, such as "M 0 0 L 100 50", or a Path',
  schema: { type: 'string' },
  read(input) {
    if (input instanceof Path) return input;
    const nodes = typeof input === 'string' ? parseDescription(input) : '';
    return typeof nodes === 'string' ? undefined : new Path(nodes);
  },
  hint: (input) => (typeof input === 'string' ? ` (${parseDescription(input) as string})` : ''),
};
