import { Actor } from '../../actors/actor.ts';
import { InputError } from '../../errors/errors.ts';
import { withProperties } from '../../properties/with-properties.ts';
import type { Size } from '../../values/geometry.ts';
import { instanceOf } from '../../values/object-types.ts';
import { boolean, choice, integerIn, length } from '../../values/types.ts';
import { checkKeys, readValue } from '../../values/value-type.ts';
import { LayoutManager, type LayoutContainer } from '../layout-manager.ts';
import type { SizeRequest } from '../size-request.ts';
import { HORIZONTAL, orientation, VERTICAL, type Axis, type Extent } from './axis.ts';
import { CHILD_DATA } from './child-data.ts';
import { atEnd, beside, overlap, place, type GridArea, type GridSide, type GridSpan } from './grid-cells.ts';
import { Tracks } from './grid-tracks.ts';

const anActor = instanceOf(() => Actor, 'actor');
const aSide = choice<GridSide>('left', 'right', 'top', 'bottom');
const aLine = integerIn();

/** Puts children in columns and rows. A child's `layoutData` says which, and the methods here write it. */
export class GridLayout extends withProperties(LayoutManager, 'GridLayout', {
  orientation: { type: orientation, default: 'horizontal', doc: 'Which way children that name no cell run.' },
  columnSpacing: { type: length, default: 0, doc: 'The gap between columns, in pixels.' },
  rowSpacing: { type: length, default: 0, doc: 'The gap between rows, in pixels.' },
  columnHomogeneous: { type: boolean, default: false, doc: 'Whether all columns have one width.' },
  rowHomogeneous: { type: boolean, default: false, doc: 'Whether all rows have one height.' },
}) {
  /** Puts an actor at a column and a row, adding it to the container if need be, and returns it. */
  attach<Child extends Actor>(child: Child, column: number, row: number, span: Partial<GridSpan> = {}): Child {
    return this.#put(child, { ...this.#cell(column, row), ...this.#span(span) });
  }

  /** Puts an actor on one side of a child or, given null, at that end of row 0 or column 0. Returns the actor. */
  attachNextTo<Child extends Actor>(
    child: Child,
    sibling: Actor | null,
    side: GridSide,
    span: Partial<GridSpan> = {},
  ): Child {
    readValue(aSide, side, `${this}: side`);
    const areas = this.#areas();
    const others = [...areas].flatMap(([other, area]) => (other === child ? [] : area));
    const size = this.#span(span);
    const area = sibling === null ? atEnd(others, side, size) : beside(this.areaOf(sibling), side, size);
    this.#put(child, area);
    for (const [other, held] of areas) if (other !== child) this.#put(other, held);
    return child;
  }

  /** Makes room for a row: children from there down move, and those that span the place grow. */
  insertRow(row: number): void {
    this.#insert('row', row);
  }

  /** Makes room for a column: children from there on move right, and those that span the place grow. */
  insertColumn(column: number): void {
    this.#insert('column', column);
  }

  /** Makes room for a row above or below a child, or for a column to its left or right. */
  insertNextTo(sibling: Actor, side: GridSide): void {
    readValue(aSide, side, `${this}: side`);
    const area = this.areaOf(sibling);
    const key = side === 'left' || side === 'right' ? 'column' : 'row';
    this.#insert(key, area[key] + (side === 'right' || side === 'bottom' ? area[`${key}Span`] : 0));
  }

  /** The first child that covers a cell, or null. */
  childAt(column: number, row: number): Actor | null {
    const cell = { ...this.#cell(column, row), columnSpan: 1, rowSpan: 1 };
    return [...this.#areas()].find(([, area]) => overlap(area, cell))?.[0] ?? null;
  }

  /** The cells that a child covers, whether it named them or not. */
  areaOf(child: Actor): GridArea {
    const area = this.#areas().get(child);
    if (area) return area;
    throw new InputError(`${this}: ${child} is not a child of ${this.#container} (attach it first)`);
  }

  override preferredWidth(container: LayoutContainer, forHeight: number | null): SizeRequest {
    return this.#request(container, HORIZONTAL, forHeight);
  }

  override preferredHeight(container: LayoutContainer, forWidth: number | null): SizeRequest {
    return this.#request(container, VERTICAL, forWidth);
  }

  override allocate(container: LayoutContainer, size: Size): void {
    const first = container.requestMode === 'widthForHeight' ? VERTICAL : HORIZONTAL;
    const areas = this.#shownAreas(container);
    const along = this.#tracks(container, areas, first, null).share(first.lengthOf(size));
    const across = this.#tracks(container, areas, first.cross, along).share(first.cross.lengthOf(size));
    container.children.forEach((child, index) => child.allocate(first.rect(along[index], across[index])));
  }

  #request(container: LayoutContainer, axis: Axis, across: number | null): SizeRequest {
    const areas = this.#shownAreas(container);
    const other = this.#tracks(container, areas, axis.cross, null);
    return this.#tracks(container, areas, axis, other.share(across ?? other.request.natural)).request;
  }

  /** The columns or the rows, given what each child has along the other axis if that is settled. */
  #tracks({ children }: LayoutContainer, areas: GridArea[], axis: Axis, across: Extent[] | null): Tracks {
    const key = axis === HORIZONTAL ? 'column' : 'row';
    const claims = children.map((child, index) => ({
      first: areas[index][key],
      span: areas[index][`${key}Span`],
      request: axis.request(child, across?.[index].length ?? null),
      expands: axis.expands(child),
    }));
    return new Tracks(claims, this.values[`${key}Spacing`], this.values[`${key}Homogeneous`]);
  }

  /** Hidden children keep their cells, so that hiding one does not move those that follow it. */
  #areas(): Map<Actor, GridArea> {
    const { children, layoutNode } = this.#container;
    const isRtl = layoutNode.textDirection === 'rtl';
    const onwards = this.values.orientation === 'vertical' ? 'bottom' : isRtl ? 'left' : 'right';
    const areas = place(
      children.map((child) => child.layoutNode.view.data(CHILD_DATA)),
      onwards,
    );
    return new Map(children.map((child, index) => [child, areas[index]]));
  }

  #shownAreas({ children }: LayoutContainer): GridArea[] {
    const areas = this.#areas();
    return children.map(({ actor }) => areas.get(actor)!);
  }

  get #container(): Actor {
    if (this.actor) return this.actor;
    throw new InputError(`${this} belongs to no actor (make it an actor's layout first)`);
  }

  #cell(column: number, row: number): Pick<GridArea, 'column' | 'row'> {
    return { column: readValue(aLine, column, `${this}: column`), row: readValue(aLine, row, `${this}: row`) };
  }

  #span(span: Partial<GridSpan>): GridSpan {
    checkKeys(span, ['columnSpan', 'rowSpan'], `${this}`);
    const read = (key: keyof GridSpan): number => readValue(CHILD_DATA[key].type, span[key] ?? 1, `${this}: ${key}`);
    return { columnSpan: read('columnSpan'), rowSpan: read('rowSpan') };
  }

  #put<Child extends Actor>(child: Child, area: GridArea): Child {
    readValue(anActor, child, `${this}: the child`);
    if (child.parent !== this.#container) this.#container.add(child);
    child.layoutData = { ...child.layoutData, ...area };
    return child;
  }

  #insert(key: 'column' | 'row', at: number): void {
    readValue(aLine, at, `${this}: ${key}`);
    const span = `${key}Span` as const;
    for (const [child, area] of this.#areas()) {
      const moves = area[key] >= at;
      const grows = !moves && area[key] + area[span] > at;
      this.#put(child, { ...area, [key]: area[key] + Number(moves), [span]: area[span] + Number(grows) });
    }
  }
}
