import { expect, test } from 'vitest';
import { fillType } from '../../../src/shapes/fill-type.ts';
import { inkOf } from '../../../src/shapes/ink.ts';
import { readValue } from '../../../src/values/value-type.ts';

const read = (input) => readValue(fillType, input, 'fill');

function offsetAt(fill, x, y) {
  const { linear: [a, b, c] = [0, 0, 0], radial } = inkOf(fill, { x: 0, y: 0, width: 200, height: 100 }).gradient;
  const round = radial ? Math.hypot((x - radial.center.x) * radial.scale.x, (y - radial.center.y) * radial.scale.y) : 0;
  return a * x + b * y + c + round;
}

test.each([
  ['linear-gradient(red, blue)', 0, 25, 0.25],
  ['linear-gradient(0.25turn, red, blue)', 50, 0, 0.25],
  ['linear-gradient(135deg, red, blue)', 200, 100, 1],
  ['LINEAR-GRADIENT(to right top, red, blue)', 0, 0, 0.5],
  ['radial-gradient(red, blue)', 0, 0, 1],
  ['radial-gradient(circle closest-side, red, blue)', 125, 50, 0.5],
  ['radial-gradient(50% 20% at top left, red, blue)', 0, 10, 0.5],
  ['radial-gradient(40px at bottom, red, blue)', 100, 90, 0.25],
])('%s at %d, %d is %d of the way', (css, x, y, offset) => {
  expect(offsetAt(read(css), x, y)).toBeCloseTo(offset, 9);
  expect(read(read(css))).toEqual(read(css));
});

test('stops are placed as in CSS, from a string or from data', () => {
  const { stops } = read('linear-gradient(red, rgb(0, 9, 0), blue 50% 60%, red 10%, red)');
  expect(stops.map(({ offset }) => offset)).toEqual([0, 0.25, 0.5, 0.6, 0.6, 1]);
  expect(read({ type: 'linear', angle: 90, stops: ['red', { color: 'blue', offset: 0.8 }] })).toEqual(
    read('linear-gradient(to right, red, blue 80%)'),
  );
});

test.each([
  ['linear-gradient(90, red, blue)', 'found "90", expected a colour, or a direction'],
  ['linear-gradient(red, bleu)', 'found "bleu"'],
  ['linear-gradient(red, blue 20px)', 'percentages'],
  ['linear-gradient(red)', 'expected 2 to 32 stops, found 1'],
  ['linear-gradient(red, blue', 'between "(" and ")"'],
  ['conic-gradient(red, blue)', 'found conic-gradient()'],
  [{ type: 'radial', centre: 0, stops: ['red', 'blue'] }, 'no option "centre"'],
])('%j is refused', (input, message) => {
  expect(() => read(input)).toThrow(message);
});

test('a flat colour eases into a gradient, premultiplied', () => {
  const { stops } = fillType.mix(read('transparent'), read('linear-gradient(red, blue)'), 0.5);
  expect(stops.map(({ color }) => color)).toEqual([read('rgb(255 0 0 / 50%)'), read('rgb(0 0 255 / 50%)')]);
});

test('a linear gradient eases into a radial one with no jump at either end', () => {
  const [from, to] = [read('linear-gradient(to top left, red, blue)'), read('radial-gradient(red, lime, blue)')];
  expect(offsetAt(fillType.mix(from, to, 1e-6), 30, 20)).toBeCloseTo(offsetAt(from, 30, 20), 4);
  expect(offsetAt(fillType.mix(from, to, 1 - 1e-6), 30, 20)).toBeCloseTo(offsetAt(to, 30, 20), 4);
  expect(read(fillType.mix(from, to, 0.3))).toEqual(fillType.mix(from, to, 0.3));
});
