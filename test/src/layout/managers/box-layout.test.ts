import { Actor, BoxLayout, FlowLayout } from 'kinora';
import { expect, test } from 'vitest';
import { flexible, layOut } from './containers.ts';

const box = (options, properties, children) => layOut(() => new BoxLayout(options), properties, children);
const pair = [flexible(20, 20), flexible(60, 30)];

test('with no size it hugs its visible children', () => {
  expect(box({ spacing: 5 }, {}, [pair[0], flexible(90, 90, { visible: false }), pair[1]])).toMatchObject({
    size: [85, 30],
    xs: [0, 25],
  });
  expect(box({ spacing: 5, orientation: 'vertical' }, {}, pair).size).toEqual([60, 55]);
  expect(box({ spacing: 5 }, {}, []).size).toEqual([0, 0]);
});

test.each([
  [5, [10, 10]],
  [31, [15.5, 15.5]],
  [60, [20, 40]],
  [200, [20, 60]],
])('%d pixels are shared as %j', (width, widths) => {
  expect(box({}, { width }, pair).widths).toEqual(widths);
});

test('spare room goes in equal parts to those that expand', () => {
  const children = [flexible(20, 20, { xExpand: true }), pair[1], flexible(40, 20, { xExpand: true })];
  expect(box({}, { width: 141 }, children).widths).toEqual([30.5, 60, 50.5]);
});

test.each([
  [false, 'ltr', [0, 25]],
  [true, 'ltr', [80, 15]],
  [false, 'rtl', [80, 15]],
  [true, 'rtl', [0, 25]],
])('packStart %s and %s give %j', (packStart, textDirection, xs) => {
  expect(box({ packStart, spacing: 5 }, { width: 100, textDirection }, pair).xs).toEqual(xs);
});

test('homogeneous slots fit the largest child, except with legacy packing', () => {
  expect(box({ homogeneous: true }, {}, pair)).toMatchObject({ size: [120, 30], xs: [20, 60], widths: [20, 60] });
  expect(box({ homogeneous: true, legacyPacking: true }, {}, pair)).toMatchObject({ xs: [15, 55], widths: [10, 10] });
});

test('a child that does not expand is packed by its alignment and its layoutData', () => {
  const place = (more, options = {}) => box(options, { size: [100, 60] }, [flexible(20, 20, more)]).boxes[0];
  expect(place({})).toEqual([0, 20, 20, 20]);
  expect(place({ yAlign: 'end' })).toEqual([0, 40, 20, 20]);
  expect(place({ yAlign: 'end' }, { legacyPacking: true })).toEqual([0, 20, 20, 20]);
  expect(place({ layoutData: { expand: true, xAlign: 'end', yFill: true } })).toEqual([80, 0, 20, 60]);
  expect(place({ layoutData: { expand: true, xFill: true, yAlign: 'start' } })).toEqual([0, 0, 100, 20]);
});

test('a row is as high as its children are at the widths that they get', () => {
  const wrapping = () => {
    const flow = new Actor({ layout: new FlowLayout() });
    for (let i = 0; i < 4; i++) flow.add(new Actor({ size: [20, 10] }));
    return flow;
  };
  expect(box({}, { width: 70 }, [{ size: [30, 5] }, wrapping]).size).toEqual([70, 20]);
});
