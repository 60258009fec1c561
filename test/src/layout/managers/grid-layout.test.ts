import { Actor, GridLayout } from 'kinora';
import { expect, test } from 'vitest';
import { boxOf, flexible, inScene, layOut } from './containers.ts';

const grid = (options, properties, children) => layOut(() => new GridLayout(options), properties, children);
const at = (layoutData, width, more = {}) => flexible(width, 20, { layoutData: { row: 0, ...layoutData }, ...more });

function withGrid(check) {
  inScene((stage) => {
    const layout = new GridLayout();
    check(layout, stage.add(new Actor({ layout })), () => new Actor({ size: [10, 10] }));
  });
}

test('children that name no cell follow the orientation', () => {
  const pair = [flexible(20, 20), flexible(40, 30)];
  expect(grid({ columnSpacing: 5 }, {}, pair)).toMatchObject({ size: [65, 30], xs: [0, 25] });
  expect(grid({ orientation: 'vertical', rowSpacing: 5 }, {}, pair).size).toEqual([40, 55]);
  expect(grid({}, { textDirection: 'rtl' }, pair).xs).toEqual([40, 0]);
});

test('empty columns take no room, however many they are', () => {
  const children = [at({ column: -3 }, 20), at({ column: 0 }, 50, { visible: false }), at({ column: 1e9 }, 20)];
  expect(grid({ columnSpacing: 5 }, {}, children).xs).toEqual([0, 25]);
});

test('a span widens the columns under it: those that expand, or else all', () => {
  const wide = at({ column: 0, row: 1, columnSpan: 2 }, 100);
  expect(grid({}, {}, [at({ column: 0 }, 20), at({ column: 1 }, 40), wide]).widths).toEqual([40, 60, 100]);
  const expanding = at({ column: 1 }, 40, { xExpand: true });
  expect(grid({}, {}, [at({ column: 0 }, 20), expanding, wide]).widths).toEqual([20, 80, 100]);
  expect(grid({}, { width: 150 }, [at({ column: 0 }, 20), expanding, wide]).widths).toEqual([20, 130, 150]);
});

test('homogeneous columns are equal', () => {
  const children = [at({ column: 0 }, 20), at({ column: 1 }, 40)];
  expect(grid({ columnHomogeneous: true }, {}, children).widths).toEqual([40, 40]);
  expect(grid({ columnHomogeneous: true }, { width: 51 }, children).widths).toEqual([25.5, 25.5]);
});

test('attaching next to a child, or at an end', () => {
  withGrid((layout, container, tile) => {
    const first = container.add(tile());
    const right = layout.attachNextTo(tile(), first, 'right', { columnSpan: 2 });
    const above = layout.attachNextTo(tile(), right, 'top', { rowSpan: 2 });
    const last = layout.attachNextTo(tile(), null, 'right');
    const before = layout.attachNextTo(tile(), null, 'left');
    expect([-1, 0, 1, 2, 3, 4].map((column) => container.children.indexOf(layout.childAt(column, 0)))).toEqual(
      [before, first, right, right, last, null].map((child) => container.children.indexOf(child)),
    );
    expect(layout.areaOf(above)).toEqual({ column: 1, row: -2, columnSpan: 1, rowSpan: 2 });
  });
});

test('inserting moves what follows and stretches what spans', () => {
  withGrid((layout, _container, tile) => {
    const wide = layout.attach(tile(), 0, 0, { columnSpan: 2 });
    const low = layout.attach(tile(), 1, 1);
    expect(boxOf(low)[1]).toBe(10);
    layout.insertColumn(1);
    layout.insertRow(0);
    layout.insertNextTo(wide, 'bottom');
    layout.attach(tile(), 0, 2);
    expect(layout.areaOf(wide)).toEqual({ column: 0, row: 1, columnSpan: 3, rowSpan: 1 });
    expect(layout.areaOf(low)).toMatchObject({ column: 2, row: 3 });
    expect(boxOf(low)[1]).toBe(20);
  });
});

test('bad arguments are named, and change nothing', () => {
  withGrid((layout, container, tile) => {
    expect(() => layout.attach(tile(), 0.5, 0)).toThrow('GridLayout: column is 0.5');
    expect(() => layout.attach(tile(), 0, 0, { rowSpan: 0 })).toThrow('rowSpan is 0');
    expect(() => layout.attachNextTo(tile(), tile(), 'left')).toThrow('is not a child');
    expect(() => layout.attachNextTo(tile(), null, 'above')).toThrow('side is "above"');
    expect(() => new GridLayout().insertRow(0)).toThrow('belongs to no actor');
    expect(container.children).toEqual([]);
  });
});
