import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { registerEasing, resolveEasing } from '../../../src/easing/easing.ts';
import { InputError } from '../../../src/errors/errors.ts';
// Printed by clutter_timeline_get_progress() in Clutter 1.26.4.
import clutter from './clutter-modes.json';

const curve = (easing) => resolveEasing(easing, 'easing');
const samples = Array.from({ length: 201 }, (_, i) => i / 200);
const FAMILIES = ['Quad', 'Cubic', 'Quart', 'Quint', 'Sine', 'Expo', 'Circ', 'Elastic', 'Back', 'Bounce'];

describe('modes', () => {
  test.each(clutter.modes)('%i, %s, matches Clutter under every spelling', (id, nick, values) => {
    // Clutter solves its Béziers in single precision.
    const digits = id >= 36 ? 4 : 5;
    clutter.progress.forEach((t, i) => expect(curve(id)(t)).toBeCloseTo(values[i], digits));
    expect(curve(nick)).toBe(curve(id));
    expect(curve(nick.replace(/-(.)/g, (_, letter) => letter.toUpperCase()))).toBe(curve(id));
    expect(curve(`CLUTTER_${nick.toUpperCase().replaceAll('-', '_')}`)).toBe(curve(id));
  });

  test.each(clutter.modes)('%i, %s, ends exactly at 1, and starts exactly where Clutter does', (id, _, values) => {
    expect(curve(id)(1)).toBe(1);
    if (values[0] === 0) expect(Math.abs(curve(id)(0))).toBe(0);
  });

  test.each(FAMILIES)('%s: out mirrors in, and in-out is symmetric', (family) => {
    const [easeIn, easeOut, inOut] = ['In', 'Out', 'InOut'].map((kind) => curve(`ease${kind}${family}`));
    for (const t of samples.slice(1, -1)) {
      expect(easeOut(t)).toBeCloseTo(1 - easeIn(1 - t), 12);
      expect(inOut(t)).toBeCloseTo(1 - inOut(1 - t), 12);
    }
  });

  test.each(FAMILIES)('%s overshoots only if it is elastic or back', (family) => {
    expect(Math.max(...samples.map(curve(`easeOut${family}`))) > 1).toBe(['Elastic', 'Back'].includes(family));
  });
});

describe('cubic-bezier()', () => {
  test('passes through every point of its curve', () => {
    const at = (a, b, t) => 3 * (1 - t) ** 2 * t * a + 3 * (1 - t) * t * t * b + t ** 3;
    const hundredths = (min, max) => fc.integer({ min, max }).map((n) => n / 100);
    const [x, y] = [hundredths(0, 100), hundredths(-200, 300)];
    fc.assert(
      fc.property(x, y, x, y, hundredths(0, 100), (x1, y1, x2, y2, t) => {
        expect(curve(`cubic-bezier(${x1}, ${y1}, ${x2}, ${y2})`)(at(x1, x2, t))).toBeCloseTo(at(y1, y2, t), 8);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  test('reads numbers as CSS writes them', () => {
    expect(curve(' cubic-bezier( .25,1e-1 , +0.25,1 ) ')(0.3)).toBe(curve('ease')(0.3));
  });
});

describe('steps()', () => {
  test.each([
    ['steps(2)', [0, 0, 0.5, 0.5, 1]],
    ['steps(2, end)', [0, 0, 0.5, 0.5, 1]],
    ['steps(2, jump-end)', [0, 0, 0.5, 0.5, 1]],
    ['steps(2, start)', [0.5, 0.5, 1, 1, 1]],
    ['steps(2, jump-start)', [0.5, 0.5, 1, 1, 1]],
    ['steps(2, jump-none)', [0, 0, 1, 1, 1]],
    ['steps(2, jump-both)', [1 / 3, 1 / 3, 2 / 3, 2 / 3, 1]],
  ])('%s', (text, values) => {
    expect([0, 0.49, 0.5, 0.99, 1].map(curve(text))).toEqual(values);
  });

  test('takes each step at its own instant, whatever the rounding', () => {
    for (let step = 0; step <= 100; step++) expect(curve('steps(100)')(step / 100)).toBe(step / 100);
  });
});

describe('functions', () => {
  test('a function keeps its values and its duration', () => {
    const doubled = curve(Object.assign((t) => 2 * t, { duration: 70 }));
    expect([doubled(0.75), doubled.duration]).toEqual([1.5, 70]);
  });

  test('a function that returns no number is reported', () => {
    expect(() => curve(() => undefined)(0.5)).toThrow('easing returned undefined for a progress of 0.5');
  });

  test('a registered function goes by its name, and is suggested', () => {
    expect(curve(registerEasing('wobble', (t) => t / 2))(0.5)).toBe(0.25);
    expect(() => curve('woble')).toThrow('did you mean "wobble"');
  });

  test('a registration needs a free name and a function', () => {
    expect(() => registerEasing('linear', (t) => t)).toThrow('built-in');
    expect(() => registerEasing('steps(2)', (t) => t)).toThrow('expected a word');
    expect(() => registerEasing('slow', 'linear')).toThrow('expected a function');
  });
});

test.each([
  ['easeOutCubik', 'did you mean "easeOutCubic"'],
  ['CLUTTER_EASE_IN_QAUD', 'did you mean "CLUTTER_EASE_IN_QUAD"'],
  ['cubicBezier(0, 0, 1, 1)', 'did you mean "cubic-bezier()"'],
  ['spring', 'did you mean "spring()"'],
  ['constructor', 'expected an easing'],
  [null, 'easing is null'],
  [0, 'the id of a Clutter mode'],
  [32, 'steps(4)'],
  ['cubic-bezier(0, 0, 1)', 'four numbers'],
  ['cubic-bezier(0, , 1, 1)', 'four numbers'],
  ['cubic-bezier(0, 0, 1.5, 1)', '0 to 1'],
  ['steps()', 'whole number'],
  ['steps(2.5)', 'whole number'],
  ['steps(1, jump-none)', 'at least 2'],
  ['steps(2, jump-bot)', 'did you mean "jump-both"'],
  ['spring(100, 10)', 'by name'],
  ['spring(mass: 1, mass: 2)', 'once'],
  ['spring(mass: heavy)', 'mass is "heavy"'],
  ['spring(stifness: 1)', 'did you mean "stiffness"'],
])('%j is refused', (easing, message) => {
  expect(() => curve(easing)).toThrow(InputError);
  expect(() => curve(easing)).toThrow(message);
});
