/** How many columns and rows a child covers. */
export interface GridSpan {
  readonly columnSpan: number;
  readonly rowSpan: number;
}

/** The cells that a child covers. Columns and rows may be negative. */
export interface GridArea extends GridSpan {
  readonly column: number;
  readonly row: number;
}

/** An area whose column or row may be left open. */
interface Wish extends GridSpan {
  readonly column: number | null;
  readonly row: number | null;
}

/** A side of a child, or of the whole grid. */
export type GridSide = 'left' | 'right' | 'top' | 'bottom';

/** The area of that span which touches one side of another. */
export function beside(other: GridArea, side: GridSide, { columnSpan, rowSpan }: GridSpan): GridArea {
  const column = other.column + (side === 'left' ? -columnSpan : side === 'right' ? other.columnSpan : 0);
  const row = other.row + (side === 'top' ? -rowSpan : side === 'bottom' ? other.rowSpan : 0);
  return { column, row, columnSpan, rowSpan };
}

/** The area of that span at one end of row 0, or of column 0. */
export function atEnd(areas: readonly GridArea[], side: GridSide, span: GridSpan): GridArea {
  const isInRow = side === 'left' || side === 'right';
  const key = isInRow ? 'column' : 'row';
  const outwards = side === 'left' || side === 'top' ? -1 : 1;
  const origin = { column: 0, row: 0, columnSpan: span.columnSpan, rowSpan: span.rowSpan };
  const candidates = areas
    .filter((area) => overlap(area, { ...origin, [key]: area[key] }))
    .map((area) => ({ ...origin, [key]: beside(area, side, span)[key] }));
  return candidates.sort((a, b) => (b[key] - a[key]) * outwards)[0] ?? origin;
}

/** Whether two areas have a cell in common. */
export const overlap = (a: GridArea, b: GridArea): boolean =>
  a.column < b.column + b.columnSpan &&
  b.column < a.column + a.columnSpan &&
  a.row < b.row + b.rowSpan &&
  b.row < a.row + a.rowSpan;

/** Each child's area. A column or a row that it leaves open puts it on one side of the child before it. */
export function place(wishes: readonly Wish[], side: GridSide): GridArea[] {
  const attached = wishes.filter((wish): wish is GridArea => wish.column !== null && wish.row !== null);
  const areas: GridArea[] = [];
  for (const wish of wishes) {
    const previous = areas.at(-1);
    const next = previous ? beside(previous, side, wish) : atEnd(attached, side, wish);
    areas.push({ ...next, column: wish.column ?? next.column, row: wish.row ?? next.row });
  }
  return areas;
}
