import { expect, test } from 'vitest';
import { randomFrom, RandomStream } from '../../../src/scene/random.ts';
import { inScope, scopeTest } from '../../support/in-scope.ts';

const draws = (count, draw) => Array.from({ length: count }, () => draw());
const seeded = (seed) => randomFrom(new RandomStream(seed));

test('a seed gives its own numbers, every time', () => {
  const first = (seed) => draws(4, seeded(seed).number);
  expect(first(7)).toEqual(first(7));
  expect(new Set([0, 1, -1, 2 ** 32, 2 ** 40].flatMap(first)).size).toBe(20);
});

test('successive numbers fill the square evenly', () => {
  const { number } = seeded(1);
  const cells = Array(100).fill(0);
  draws(20_000, () => cells[Math.floor(number(0, 10)) * 10 + Math.floor(number(0, 10))]++);
  const chiSquared = cells.reduce((sum, count) => sum + (count - 200) ** 2 / 200, 0);
  // The 99.9th percentile at 99 degrees of freedom.
  expect(chiSquared).toBeLessThan(148.2);
});

test('integer, pick and shuffle reach every outcome and no other', () => {
  const random = seeded(1);
  const items = Object.freeze(['a', 'b', 'c']);
  const outcomes = (draw) => [...new Set(draws(200, draw))].sort();
  expect(outcomes(() => random.integer(-1, 1))).toEqual([-1, 0, 1]);
  expect(outcomes(() => random.pick(items))).toEqual(items);
  expect(outcomes(() => random.shuffle(items).join(''))).toEqual(['abc', 'acb', 'bac', 'bca', 'cab', 'cba']);
  expect(() => random.pick([])).toThrow('empty list');
});

test('Math.random is seeded in a scene, and given back even after an error', () => {
  const real = [Math.random, Date];
  expect(inScope(() => Math.random(), { seed: 3 })).toBe(seeded(3).number());
  expect(() => inScope(() => JSON.parse('{'))).toThrow(SyntaxError);
  expect([Math.random, Date]).toEqual(real);
});

scopeTest('the date follows the clock, in UTC', ({ goTo }) => {
  goTo(1500);
  expect([Date.now(), performance.now()]).toEqual([Date.UTC(2000, 0, 1) + 1500, 1500]);
  expect(new Date().toISOString()).toBe('2000-01-01T00:00:01.500Z');
  expect(new Date(2020, 5, 1, 12).toISOString()).toBe('2020-06-01T12:00:00.000Z');
});
