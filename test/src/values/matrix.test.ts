import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IDENTITY, mixMatrices, multiply } from '../../../src/values/matrix.ts';

const flat = (a, b, c, d, x = 0, y = 0) => [a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, x, y, 0, 1];
const near = (matrix, digits = 9) => matrix.map((value) => expect.closeTo(value, digits));

function turn(degrees, scale = 1) {
  const [cos, sin] = [Math.cos, Math.sin].map((f) => scale * f((degrees * Math.PI) / 180));
  return flat(cos, sin, -sin, cos);
}

test('multiply applies its second matrix first, in double precision', () => {
  expect(multiply(flat(2, 0, 0, 2), flat(1, 0, 0, 1, 0.1, 0))).toEqual(flat(2, 0, 0, 2, 0.2, 0));
  expect(multiply(flat(1, 0, 0, 1, 0.1, 0), flat(2, 0, 0, 2))).toEqual(flat(2, 0, 0, 2, 0.1, 0));
});

test('a turn stays a turn, goes the shorter way, and overshoots', () => {
  expect(mixMatrices(IDENTITY, turn(90, 3), 0.5)).toEqual(near(turn(45, 2)));
  expect(mixMatrices(turn(170), turn(-170), 0.5)).toEqual(near(turn(180)));
  expect(mixMatrices(IDENTITY, turn(60), 1.5)).toEqual(near(turn(90)));
});

test('translation, shear and perspective mix linearly', () => {
  expect(mixMatrices(IDENTITY, flat(1, 0, 2, 1, 8, 4), 0.25)).toEqual(near(flat(1, 0, 0.5, 1, 2, 1)));
  expect(mixMatrices(IDENTITY, IDENTITY.with(11, -0.01), 0.5)).toEqual(near(IDENTITY.with(11, -0.005)));
});

test('a flat mirror image is reached along one axis', () => {
  expect(mixMatrices(IDENTITY, flat(-1, 0, 0, 1), 0.25)).toEqual(near(flat(0.5, 0, 0, 1)));
  expect(mixMatrices(IDENTITY, flat(1, 0, 0, -1), 0.25)).toEqual(near(flat(1, 0, 0, 0.5)));
});

test('growing from a scale of 0 is smooth', () => {
  expect(mixMatrices(flat(0, 0, 0, 0), IDENTITY, 0.25)).toEqual(flat(0.25, 0, 0, 0.25));
});

test('any mix is exact at its ends, and continuous there', () => {
  const element = fc.integer({ min: -8, max: 8 }).map((n) => n / 4);
  const matrix = fc.array(element, { minLength: 15, maxLength: 15 }).map((elements) => [...elements, 1]);
  fc.assert(
    fc.property(matrix, matrix, (from, to) => {
      expect([mixMatrices(from, to, 0), mixMatrices(from, to, 1)]).toEqual([from, to]);
      expect(mixMatrices(from, to, 1e-13)).toEqual(near(from, 6));
      expect(mixMatrices(from, to, 1 - 1e-13)).toEqual(near(to, 6));
    }),
    { seed: 1, numRuns: 300 },
  );
});
