import { FlowLayout } from 'kinora';
import { expect, test } from 'vitest';
import { flexible, layOut } from './containers.ts';

const flow = (options, properties, children) => layOut(() => new FlowLayout(options), properties, children);
const three = [flexible(20, 20), flexible(40, 30), flexible(30, 10)];

test('a child that does not fit starts a row', () => {
  const { size, boxes } = flow({ snapToGrid: false, columnSpacing: 5, rowSpacing: 2 }, { width: 65 }, three);
  expect(size).toEqual([65, 42]);
  expect(boxes).toEqual([
    [0, 0, 20, 20],
    [25, 0, 40, 30],
    [0, 32, 30, 10],
  ]);
});

test('a vertical flow fills columns', () => {
  const options = { orientation: 'vertical', snapToGrid: false, columnSpacing: 5 };
  expect(flow(options, { height: 50 }, three)).toMatchObject({ size: [75, 50], xs: [0, 0, 45] });
});

test('snapped cells share the row, and are filled when homogeneous or by a child that expands', () => {
  expect(flow({}, { width: 101 }, three)).toMatchObject({ xs: [0, 50.5, 0], widths: [20, 40, 30] });
  expect(flow({ homogeneous: true }, { width: 100 }, three).widths).toEqual([50, 50, 50]);
  expect(flow({}, { width: 100 }, [flexible(20, 20, { xExpand: true }), three[1]]).widths).toEqual([50, 40]);
});

test('the limits decide how many cells fit', () => {
  expect(flow({ maxColumnWidth: 30 }, { width: 90 }, three)).toMatchObject({ xs: [0, 30, 60], widths: [20, 30, 30] });
  expect(flow({ maxColumnWidth: 30 }, { width: 90 }, [{ size: [40, 9] }, ...three]).xs).toEqual([0, 45, 0, 45]);
  expect(flow({ minColumnWidth: 60 }, { width: 100 }, three).xs).toEqual([0, 0, 0]);
  expect(flow({ orientation: 'vertical', minRowHeight: 50 }, { height: 100 }, three).xs).toEqual([0, 0, 40]);
});

test('with no size it makes one line, whatever the rounding', () => {
  expect(flow({ columnSpacing: 0.1 }, {}, three).size).toEqual([120.2, 30]);
  expect(flow({ columnSpacing: 0.1, snapToGrid: false }, {}, three).size).toEqual([90.2, 30]);
  expect(flow({ rowSpacing: 3 }, {}, []).size).toEqual([0, 0]);
});

test('a first child that is too wide leaves no empty row', () => {
  expect(flow({ snapToGrid: false, rowSpacing: 9 }, { width: 15 }, [three[0]]).boxes).toEqual([[0, 0, 20, 20]]);
});
