import { withProperties } from '../../properties/with-properties.ts';
import type { Size } from '../../values/geometry.ts';
import { boolean, length, nullable } from '../../values/types.ts';
import { LayoutManager, type LayoutChild, type LayoutContainer } from '../layout-manager.ts';
import type { RequestMode, SizeRequest } from '../size-request.ts';
import { axisOf, endToEnd, HORIZONTAL, orientation, VERTICAL, type Axis, type Extent } from './axis.ts';
import { inParallel, inSeries, ROUNDING } from './distribute.ts';

/** A child, and its place along its line. */
interface Item extends Extent {
  readonly child: LayoutChild;
}

/** Puts children in a line, and starts another whenever that one is full. */
export class FlowLayout extends withProperties(LayoutManager, 'FlowLayout', {
  orientation: { type: orientation, default: 'horizontal', doc: 'Whether it fills rows or columns.' },
  columnSpacing: { type: length, default: 0, doc: 'The gap between columns, in pixels.' },
  rowSpacing: { type: length, default: 0, doc: 'The gap between rows, in pixels.' },
  homogeneous: { type: boolean, default: false, doc: 'Whether every child gets the whole of its cell.' },
  snapToGrid: { type: boolean, default: true, doc: 'Whether each line is divided into the same equal cells.' },
  minColumnWidth: { type: length, default: 0, doc: 'The least width that a column counts as needing.' },
  maxColumnWidth: { type: nullable(length), default: null, doc: 'The most width that a column counts as needing.' },
  minRowHeight: { type: length, default: 0, doc: 'The least height that a row counts as needing.' },
  maxRowHeight: { type: nullable(length), default: null, doc: 'The most height that a row counts as needing.' },
}) {
  override get requestMode(): RequestMode {
    return this.#axis === HORIZONTAL ? 'heightForWidth' : 'widthForHeight';
  }

  override preferredWidth({ children }: LayoutContainer, forHeight: number | null): SizeRequest {
    return this.#request(children, HORIZONTAL, forHeight);
  }

  override preferredHeight({ children }: LayoutContainer, forWidth: number | null): SizeRequest {
    return this.#request(children, VERTICAL, forWidth);
  }

  override allocate({ children }: LayoutContainer, size: Size): void {
    const axis = this.#axis;
    const lines = this.#lines(children, axis.lengthOf(size));
    const breadths = lines.map((line) => this.#breadth(line).natural);
    endToEnd(breadths, this.#spacing(axis.cross)).forEach((across, index) => {
      for (const item of lines[index]) {
        const { child } = item;
        const cell = axis.rect(item, across);
        const fit = (side: Axis, other: number): number =>
          this.values.homogeneous || side.expands(child)
            ? side.lengthOf(cell)
            : Math.min(side.lengthOf(cell), side.request(child, other).natural);
        const width = fit(HORIZONTAL, cell.height);
        child.allocate({ ...cell, width, height: fit(VERTICAL, width) });
      }
    });
  }

  get #axis(): Axis {
    return axisOf(this.values.orientation);
  }

  #spacing(axis: Axis): number {
    return axis === HORIZONTAL ? this.values.columnSpacing : this.values.rowSpacing;
  }

  /** Holds a length within the limits of a column or a row. The minimum wins. */
  #limit(axis: Axis, length: number): number {
    const { minColumnWidth, maxColumnWidth, minRowHeight, maxRowHeight } = this.values;
    const [min, max] = axis === HORIZONTAL ? [minColumnWidth, maxColumnWidth] : [minRowHeight, maxRowHeight];
    return Math.max(min, Math.min(length, max ?? Infinity));
  }

  #request(children: readonly LayoutChild[], axis: Axis, across: number | null): SizeRequest {
    if (axis !== this.#axis) {
      const lines = this.#lines(children, across ?? this.#request(children, this.#axis, null).natural);
      return inSeries(
        lines.map((line) => this.#breadth(line)),
        this.#spacing(axis),
      );
    }
    // At best there is one line, and at worst a line for each child.
    const requests = children.map((child) => axis.request(child, null));
    const { min } = inParallel(requests);
    if (this.values.snapToGrid) requests.fill({ min, natural: this.#cellLength(children) });
    return { min, natural: Math.max(min, inSeries(requests, this.#spacing(axis)).natural) };
  }

  /** How long a cell of the grid has to be. No limit takes it below a child's minimum. */
  #cellLength(children: readonly LayoutChild[]): number {
    const axis = this.#axis;
    const { min, natural } = inParallel(children.map((child) => axis.request(child, null)));
    return Math.max(min, this.#limit(axis, natural));
  }

  #breadth(line: readonly Item[]): SizeRequest {
    const { cross } = this.#axis;
    return inParallel(line.map(({ child, length }) => cross.request(child, length)));
  }

  #lines(children: readonly LayoutChild[], room: number): Item[][] {
    const spacing = this.#spacing(this.#axis);
    const cell = this.values.snapToGrid ? this.#stretchedCell(children, room, spacing) : null;
    const lines: Item[][] = [];
    let start = Infinity;
    for (const child of children) {
      const length = cell ?? this.#axis.request(child, null).natural;
      if (start + length > room + ROUNDING) {
        lines.push([]);
        start = 0;
      }
      lines.at(-1)!.push({ child, start, length });
      start += length + spacing;
    }
    return lines;
  }

  /** The length of a cell, when as many as fit share a line. */
  #stretchedCell(children: readonly LayoutChild[], room: number, spacing: number): number {
    const needed = this.#cellLength(children);
    const count = needed === 0 ? 1 : Math.max(1, Math.floor((room + spacing + ROUNDING) / (needed + spacing)));
    return Math.max(0, (room + spacing) / count - spacing);
  }
}
