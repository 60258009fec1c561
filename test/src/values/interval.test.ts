import { expect, test } from 'vitest';
import { Interval, registerProgress } from '../../../src/values/interval.ts';
import { IDENTITY } from '../../../src/values/matrix.ts';
import { inScope, scopeTest } from '../../support/in-scope.ts';

test.each([
  ['number', 10, 20, 0.25, 12.5],
  ['number', 10, 20, -0.5, 5],
  ['integer', 0, 10, 0.26, 3],
  ['boolean', false, true, 0.5, false],
  ['boolean', false, true, 0.51, true],
  ['color', 'black', '#c80064', 0.5, { r: 100, g: 0, b: 50, a: 1 }],
  ['color', 'black', 'red', 1.5, { r: 255, g: 0, b: 0, a: 1 }],
  ['point', [0, 8], { x: 4, y: 0 }, 0.25, { x: 1, y: 6 }],
  ['size', [10, 10], [0, 20], 1.5, { width: 0, height: 25 }],
  ['rect', [0, 0, 0, 0], [2, 4, 6, 8], 0.5, { x: 1, y: 2, width: 3, height: 4 }],
  ['matrix', IDENTITY, IDENTITY.with(12, 8), 0.25, IDENTITY.with(12, 2)],
])('%s from %j to %j at %d', (type, from, to, progress, value) => {
  expect(new Interval(type, from, to).at(progress)).toEqual(value);
});

test('the ends are exact', () => {
  const interval = new Interval('number', 0.7, 0.1);
  expect([interval.at(0), interval.at(1)]).toEqual([0.7, 0.1]);
});

test('it is valid once both ends are set', () => {
  const interval = new Interval('number', undefined, 1);
  expect(interval.isValid).toBe(false);
  expect(() => interval.at(0)).toThrow('an end is not set');
  interval.from = 0;
  expect(interval.isValid).toBe(true);
});

test('values and types are checked', () => {
  expect(() => new Interval('number', '1', 2)).toThrow('from is "1", expected a number');
  expect(() => new Interval('point', [0, 0], [1])).toThrow('to is [1]');
  expect(() => new Interval('colour')).toThrow('did you mean "color"');
});

test('it shares nothing with its input or its clone', () => {
  const from = { x: 0, y: 0 };
  const interval = new Interval('point', from, [2, 2]);
  const clone = interval.clone();
  from.x = 100;
  clone.to = [8, 8];
  expect([interval.at(0.5).x, clone.at(0.5).x]).toEqual([1, 4]);
});

scopeTest('a progress function makes a new type', () => {
  registerProgress('typed', (_, to, progress) => to.slice(0, to.length * progress));
  expect(new Interval('typed', '', 'word').at(0.5)).toBe('wo');
});

scopeTest('a progress function replaces the built-in one, in its own scene only', () => {
  const halfWay = () => new Interval('number', 1, 100).at(0.5);
  registerProgress('number', (from, to, progress) => from * (to / from) ** progress);
  expect([halfWay(), inScope(halfWay)]).toEqual([10, 50.5]);
  registerProgress('number', null);
  expect(halfWay()).toBe(50.5);
});
