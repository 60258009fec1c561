import { Path2D } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Path } from '../../../src/path/path.ts';

const SQUARE = 'M 250,350 l 0 -100 L 350,250 l 0 100 z';
const near = (x, y) => ({ x: expect.closeTo(x, 3), y: expect.closeTo(y, 3) });

test('length, knots, and positions with their node and direction', () => {
  const path = new Path(SQUARE);
  expect(path.length).toBe(400);
  expect(path.knots[3]).toEqual({ x: 350, y: 350 });
  expect([-1, 0.125, 0.25, 2].map((at) => path.positionAt(at))).toEqual([
    { x: 250, y: 350, angle: -90, node: 1 },
    { x: 250, y: 300, angle: -90, node: 1 },
    { x: 250, y: 250, angle: 0, node: 2 },
    { x: 250, y: 350, angle: 180, node: 4 },
  ]);
  expect(new Path().positionAt(0.5)).toEqual({ x: 0, y: 0, angle: 0, node: -1 });
});

test('a gap has no length, and a close goes back to the last move', () => {
  const path = new Path('M0 0H10m90 0v10zh10');
  expect(path.length).toBe(40);
  expect([0.25, 1].map((at) => path.positionAt(at))).toMatchObject([near(100, 0), near(110, 0)]);
});

test('editing nodes moves the relative ones after them, and leaves an earlier outline alone', () => {
  const path = Path.through([
    [0, 0],
    [10, 0],
  ]).lineBy(0, 5);
  const { outline } = path;
  path.replaceNode(1, { command: 'H', values: [20] }).insertNode(-1, { command: 'z', values: [] });
  expect(path.knots[2]).toEqual({ x: 20, y: 5 });
  path
    .insertNode(1, { command: 'm', values: [1, 1] })
    .removeNode(2)
    .moveBy(1, 2)
    .bezierCurveBy(1, 2, 3, 4, 5, 6);
  expect(path.description).toBe('M 0 0 m 1 1 l 0 5 z m 1 2 c 1 2 3 4 5 6');
  expect(path.getNode(2)).toEqual({ command: 'l', values: [0, 5] });
  expect(() => path.removeNode(6)).toThrow('index is 6, expected 0 to 5');
  expect([outline.length, path.clear().length]).toEqual([15, 0]);
});

test("all of SVG's syntax is read, and written back", () => {
  const path = new Path('m1-2.5.5 1e1,3,4Q1 2 3 4t5 6S1 2 3 4a5 5 0 0110 0Z');
  expect(path.description).toBe('m 1 -2.5 l 0.5 10 l 3 4 Q 1 2 3 4 t 5 6 S 1 2 3 4 a 5 5 0 0 1 10 0 Z');
  expect(new Path(path.description).nodes).toEqual(path.nodes);
  expect(new Path('M0 0Q10 10 20 0T40 0').positionAt(0.75)).toMatchObject(near(30, -5));
  expect(new Path('M0 0C0 8 20 8 20 0S40 -8 40 0').positionAt(0.75)).toMatchObject(near(30, -6));
  expect(new Path('M0 0A0 5 0 0 1 10 0A5 5 0 1 1 10 0').length).toBe(10);
});

test.each([
  ['M 0 0 L 5', 'at character 10: found the end, expected a number for y of L'],
  ['M 0 0 X 1', 'at character 7: found "X 1", expected a command'],
  ['M 0 0 z 1 2', 'at character 9'],
  ['M 0 0, L 1 1', 'at character 8'],
  ['A 1 1 0 2 0 5 5', 'expected 0 or 1 for largeArc of A'],
  ['M 1e999 0', 'at character 3'],
])('%s changes nothing, and the error says where', (text, message) => {
  const path = new Path('M 1 2');
  expect(() => (path.description = text)).toThrow(message);
  expect(() => path.add(text)).toThrow(message);
  expect(path.description).toBe('M 1 2');
});

test('speed along any curve is constant: each position is where a fine polyline puts it', () => {
  const values = fc.array(fc.integer({ min: -300, max: 300 }), { minLength: 6, maxLength: 6 });
  const property = fc.property(values, (v) => {
    const at = (t, i) => 3 * (1 - t) ** 2 * t * v[i] + 3 * (1 - t) * t * t * v[i + 2] + t ** 3 * v[i + 4];
    const fine = Path.through(Array.from({ length: 1001 }, (_, i) => [at(i / 1000, 0), at(i / 1000, 1)]));
    const curve = new Path([{ command: 'C', values: v }]);
    for (const share of [0, 0.1, 0.37, 0.5, 0.93]) {
      const [a, b] = [curve.positionAt(share), fine.positionAt(share)];
      expect(Math.hypot(a.x - b.x, a.y - b.y)).toBeLessThan(0.05);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test('a curve whose control points lie on its ends still has a direction there', () => {
  const path = new Path('M 0 0 C 0 0 50 50 50 50');
  for (const at of [0, 1]) expect(path.positionAt(at).angle).toBeCloseTo(45);
});

test("Canvas 2D's shapes", () => {
  const circle = new Path().arc(0, 0, 100, 0, 2 * Math.PI);
  expect(circle.length / (200 * Math.PI)).toBeCloseTo(1, 3);
  expect(circle.positionAt(0.25)).toMatchObject(near(0, 100));
  expect(new Path().arc(0, 0, 10, 0, Math.PI / 2, true).positionAt(1 / 3)).toMatchObject(near(0, -10));
  expect(new Path().ellipse(0, 0, 20, 10, Math.PI / 2, 0, Math.PI).knots[1]).toMatchObject(near(-10, 0));
  const corner = new Path().moveTo(0, 0).arcTo(50, 0, 50, 50, 10);
  expect(corner.positionAt(1)).toMatchObject({ ...near(50, 10), angle: expect.closeTo(90) });
  expect(new Path().rect(1, 2, 3, 4).description).toBe('M 1 2 L 4 2 L 4 6 L 1 6 Z');
  expect(new Path().roundRect(0, 0, 100, 20, 99).length).toBeCloseTo(160 + 20 * Math.PI, 1);
});

test('it goes to a Path2D and back', () => {
  const path = new Path('M 10 10 h 50 a 20 20 0 0 1 0 40 z m 0 90 q 20 20 40 0');
  const back = new Path(path.replay(new Path2D()));
  expect(back.length).toBeCloseTo(path.length, 2);
  expect(back.outline.contours.map(({ closed }) => closed)).toEqual([true, false]);
});
