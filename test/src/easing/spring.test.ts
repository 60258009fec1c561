import { expect, test } from 'vitest';
import { resolveEasing } from '../../../src/easing/easing.ts';
import { spring } from '../../../src/easing/spring.ts';

const peak = (curve) => Math.max(...Array.from({ length: 1001 }, (_, i) => curve(i / 1000)));

/** The position at each millisecond, by small steps of Newton's law. */
function simulate({ stiffness = 100, damping = 10, mass = 1, velocity = 0 }, duration) {
  const positions = [];
  let x = 0;
  for (let step = 0; step <= duration * 100; step++) {
    if (step % 100 === 0) positions.push(x);
    velocity += ((stiffness * (1 - x) - damping * velocity) / mass) * 1e-5;
    x += velocity * 1e-5;
  }
  return positions;
}

test.each([
  {},
  { damping: 3 },
  { damping: 20 },
  { damping: 20 - 1e-12 },
  { damping: 20 + 1e-12 },
  { damping: 60 },
  { damping: 20, velocity: 30 },
  { damping: 40, velocity: -8 },
  { stiffness: 400, mass: 3, velocity: 5 },
])('%j follows the physics, and lasts until it has settled', (options) => {
  const curve = spring(options);
  const positions = simulate(options, 2 * curve.duration);
  const errors = positions.slice(0, curve.duration).map((x, ms) => Math.abs(curve(ms / curve.duration) - x));
  expect(Math.max(...errors)).toBeLessThan(0.0011);

  const lastAstray = positions.findLastIndex((x) => Math.abs(1 - x) > 0.00101);
  expect(lastAstray).toBeLessThan(curve.duration);
  expect(lastAstray).toBeGreaterThan(0.75 * curve.duration);

  expect([curve(0), curve(1)]).toEqual([0, 1]);
  expect(curve(1 - 1e-9)).toBeCloseTo(1, 8);
});

test('bounce sets how far it overshoots', () => {
  expect(peak(spring({ bounce: -0.5 }))).toBe(1);
  expect(peak(spring({ bounce: 0 }))).toBe(1);
  expect(peak(spring({ bounce: 0.5 }))).toBeCloseTo(1 + Math.exp(-Math.PI / Math.sqrt(3)), 3);
  expect(spring({ bounce: -0.5 }).duration).toBeGreaterThan(spring({ bounce: 0 }).duration);
});

test.each([
  ['spring()', {}],
  ['spring(bounce: 0.3)', { bounce: 0.3 }],
  ['spring(stiffness=200, damping: 12, mass:2, velocity: -1)', { stiffness: 200, damping: 12, mass: 2, velocity: -1 }],
])('%s is the same spring as a string', (text, options) => {
  const parsed = resolveEasing(text, 'easing');
  expect([parsed(0.2), parsed.duration]).toEqual([spring(options)(0.2), spring(options).duration]);
});

test.each([
  [{ damping: 0 }, 'damping is 0, expected a number above 0'],
  [{ velocity: NaN }, 'velocity is NaN'],
  [{ bounce: 1 }, 'below 1'],
  [{ bounce: 0.2, damping: 4 }, 'leave one out'],
  [{ damping: 1e-300 }, 'never settles'],
  [0.3, 'expected an object'],
])('%j is refused', (options, message) => {
  expect(() => spring(options)).toThrow(message);
});

test('a duration among its options is sent to the animation', () => {
  expect(() => spring({ duration: 600 })).toThrow('put it beside easing, as in { duration: 600, easing: spring(');
});
