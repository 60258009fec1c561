import type { TextLayout, TextLine } from '../../text/text-layout.ts';
import { clamp, lerp, type Point, type Rect } from '../../values/geometry.ts';
import type { TextRange } from '../../text/segments.ts';

/** One grapheme's room in its line. `from` is the x of the edge that is read first, and `to` of the other. */
interface Cell {
  readonly from: number;
  readonly to: number;
}

/** A line, with `start` and `end` counted in graphemes. */
interface Row extends TextRange {
  readonly box: Rect;
  readonly cells: readonly Cell[];
  readonly rightToLeft: boolean;
  /** Whether the next row goes on with the same paragraph. */
  readonly isWrapped: boolean;
}

/** Where the places between a laid-out text's graphemes lie. An index is a number of graphemes from the start. */
export class TextGeometry {
  /** The UTF-16 offset of each index in the text that is shown. */
  readonly offsets: readonly number[];
  readonly #rows: readonly Row[];

  /** Spaces that hang at a line's end have no glyphs, and are given `spaceWidth` each. */
  constructor(layout: TextLayout, graphemes: readonly string[], spaceWidth: number) {
    const offsets = (this.offsets = offsetsOf(graphemes));
    const indices = new Map(offsets.map((offset, index) => [offset, index]));
    const indexAt = (offset: number): number => indices.get(offset) ?? indexOf(offsets, offset);
    this.#rows = layout.lines.map((line, number) => {
      const span = { start: indexAt(line.start), end: indexAt(line.end) };
      let inkEnd = span.end;
      while (inkEnd > span.start && HANGING.test(graphemes[inkEnd - 1])) inkEnd--;
      const isWrapped = layout.lines[number + 1]?.start === line.end;
      return { ...span, box: line.box, isWrapped, ...cellsOf(line, { ...span, inkEnd }, indexAt, spaceWidth) };
    });
  }

  /** The cursor's place, with no width. At a wrap it is on the later line. */
  caret(index: number): Rect {
    const row = this.#rowOf(index);
    return { x: edge(row, index), y: row.box.y, width: 0, height: row.box.height };
  }

  /** The index that is nearest to a point. */
  indexAt({ x, y }: Point): number {
    const row = this.#rows.find(({ box }) => y < box.y + box.height) ?? this.#rows.at(-1)!;
    let nearest = row.start;
    for (let index = row.start; index <= lastStop(row); index++) {
      if (Math.abs(edge(row, index) - x) < Math.abs(edge(row, nearest) - x)) nearest = index;
    }
    return nearest;
  }

  /** The first and last places where the cursor is on the same line. */
  lineOf(index: number): TextRange & { readonly rightToLeft: boolean } {
    const row = this.#rowOf(index);
    return { start: row.start, end: lastStop(row), rightToLeft: row.rightToLeft };
  }

  /** The index nearest to `x`, some lines further down. Beyond the first or last line, that end of the text. */
  below(index: number, lines: number, x: number): number {
    const row = this.#rows[this.#rows.indexOf(this.#rowOf(index)) + lines];
    if (!row) return lines < 0 ? 0 : this.offsets.length - 1;
    return this.indexAt({ x, y: row.box.y + row.box.height / 2 });
  }

  /** The rectangles behind a part of the text: more than one in a line where the direction changes. */
  boxes({ start, end }: TextRange): Rect[] {
    return this.#rows.flatMap((row) => {
      const cells = row.cells.slice(Math.max(0, start - row.start), Math.max(0, end - row.start));
      const ranges = cells.map(({ from, to }) => [Math.min(from, to), Math.max(from, to)]).sort(([a], [b]) => a - b);
      const joined: number[][] = [];
      for (const [left, right] of ranges) {
        const last = joined.at(-1);
        if (last && left <= last[1] + TOUCHING) last[1] = Math.max(last[1], right);
        else joined.push([left, right]);
      }
      return joined.map(([left, right]) => ({ ...row.box, x: left, width: right - left }));
    });
  }

  #rowOf(index: number): Row {
    return this.#rows.findLast(({ start }) => start <= index) ?? this.#rows[0];
  }
}

/** White space that a line may break after. */
const HANGING = /^[^\S\u00a0\u2007\u202f]$/;

/** Pixels. Kerning and marks leave slivers between cells, which a selection should not show. */
const TOUCHING = 0.5;

/** The UTF-16 offset at which each grapheme starts, and then the text's length. */
export function offsetsOf(graphemes: readonly string[]): number[] {
  const offsets = [0];
  for (const { length } of graphemes) offsets.push(offsets.at(-1)! + length);
  return offsets;
}

/** The index of the grapheme that holds an offset. */
export const indexOf = (offsets: readonly number[], offset: number): number =>
  offsets.findLastIndex((start) => start <= offset);

const lastStop = ({ start, end, isWrapped }: Row): number => (isWrapped ? Math.max(start, end - 1) : end);

function edge({ start, cells, box }: Row, index: number): number {
  const place = clamp(index - start, 0, cells.length);
  return cells[place]?.from ?? cells.at(-1)?.to ?? box.x;
}

function cellsOf(
  line: TextLine,
  { start, inkEnd, end }: TextRange & { inkEnd: number },
  indexAt: (offset: number) => number,
  spaceWidth: number,
): Pick<Row, 'cells' | 'rightToLeft'> {
  const clusters = new Map<number, { left: number; right: number; rightToLeft: boolean }>();
  let pen = line.box.x;
  for (const { glyphs, rightToLeft } of line.runs) {
    for (const { cluster, advance } of glyphs) {
      const index = indexAt(cluster);
      clusters.set(index, { left: clusters.get(index)?.left ?? pen, right: (pen += advance), rightToLeft });
    }
  }
  const rightToLeft = clusters.get(start)?.rightToLeft ?? false;
  const cells: Cell[] = [];
  for (let index = start; index < inkEnd;) {
    let count = 1;
    while (index + count < inkEnd && !clusters.has(index + count)) count++;
    const cluster = clusters.get(index) ?? { left: line.box.x, right: line.box.x, rightToLeft };
    const [from, to] = cluster.rightToLeft ? [cluster.right, cluster.left] : [cluster.left, cluster.right];
    // The graphemes of a ligature share its width.
    for (let part = 0; part < count; part++)
      cells.push({ from: lerp(from, to, part / count), to: lerp(from, to, (part + 1) / count) });
    index += count;
  }
  const step = rightToLeft ? -spaceWidth : spaceWidth;
  for (let x = rightToLeft ? line.box.x : pen; cells.length < end - start; x += step)
    cells.push({ from: x, to: x + step });
  return { cells, rightToLeft };
}
