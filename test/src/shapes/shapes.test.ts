import { expect, test } from 'vitest';
import { Ellipse, Line, Path, PathShape, Polygon } from 'kinora';
import { morph } from '../../../src/shapes/morph.ts';
import { boundsOf, runsOf } from '../../../src/shapes/runs.ts';
import { toTicks } from '../../../src/time/ticks.ts';
import { open } from '../../support/playback.ts';

const itemOf = (make) => open(({ stage }) => void stage.add(make())).paint().items[0];
const rounded = (numbers) => numbers.map((number) => Math.round(number * 1000) / 1000 + 0);
const boxOf = (runs) => rounded(Object.values(boundsOf(runs)));
const SQUARE = 'M0 0H10V10H0Z';

test('a disc is an analytic box, and a ring sector is not', () => {
  expect(itemOf(() => new Ellipse({ width: 20, fill: 'red' }))).toMatchObject({ kind: 'box', radius: 10 });
  const { figure } = itemOf(() => new Ellipse({ width: 20, fill: 'red', endAngle: 90, innerRadius: 0.5 }));
  expect(boxOf(figure.runs)).toEqual([10, 0, 10, 10]);
});

test('a view box is fitted to the box', () => {
  const { figure } = itemOf(() => new PathShape({ path: SQUARE, viewBox: '0 0 10 10', size: [60, 20], fill: 'red' }));
  expect(boxOf(figure.runs)).toEqual([20, 0, 20, 20]);
});

test('a smooth chart shows no peak that its data lacks', () => {
  const points = [0, 0, 50, 50, 2].map((y, i) => [10 * i, y]);
  expect(boxOf(itemOf(() => new Line({ points, smooth: true, stroke: 'red' })).figure.runs)).toEqual([0, 0, 40, 50]);
});

test('a figure outlives a move and a change of colour, but not a change of shape', () => {
  let star;
  const playback = open(({ stage }) => {
    star = stage.add(new Polygon({ width: 20, stroke: 'red' }));
    star.ease({ x: 50, stroke: 'blue' }, 100);
    star.ease({ innerRadius: 0.5 }, { delay: 200, duration: 100 });
  });
  const figures = [0, 50, 250].map((time) => (playback.seek(toTicks(time)), playback.paint().items[0].figure));
  expect(figures[1]).toBe(figures[0]);
  expect(figures[2]).not.toEqual(figures[0]);
});

test.each([
  ['M0 0H10M0 5H30', { trimEnd: 0.5 }, ['0,0,10,0', '0,5,10,0']],
  ['M0 0H10M0 5H30', { trimEnd: 0.5, trimMode: 'parallel' }, ['0,0,5,0', '0,5,15,0']],
  ['M0 0H10', { trimEnd: 0.5, trimOffset: -0.2 }, ['8,0,2,0', '0,0,3,0']],
  [SQUARE, { trimEnd: 0.25, trimOffset: 0.875 }, ['0,0,5,5']],
])('%s is trimmed by %j', (path, trim, boxes) => {
  const { figure } = itemOf(() => new PathShape({ path, stroke: 'red', ...trim }));
  expect(figure.runs.map((run) => boxOf([run]).join())).toEqual(boxes);
});

test.each(['M10 10H0V0H10Z', 'M10 0H0V10H10Z', 'M5 10H10V0H0V10Z'])('a square does not twist into %s', (path) => {
  const half = morph(new Path(SQUARE), new Path(path), 0.5);
  expect([...boxOf(runsOf(half.outline)), ...rounded([half.length])]).toEqual([0, 0, 10, 10, 40]);
});

const PATHS = [SQUARE, '', 'M0 0Q20 30 40 0', 'M0 0H9L4 7 3 20', 'M0 5A5 5 0 0 0 10 5A5 5 0 0 0 0 5ZM4 4H6V6Z'];

test.each(PATHS.flatMap((from) => PATHS.map((to) => [from, to])))(
  '"%s" to "%s" has exact ends, and no jump',
  (a, b) => {
    const [from, to] = [new Path(a), new Path(b)];
    expect(morph(from, to, 0)).toBe(from);
    expect(morph(from, to, 1)).toBe(to);
    expect(morph(from, to, 1e-7).length).toBeCloseTo(from.length, 3);
    expect(morph(from, to, 1 - 1e-7).length).toBeCloseTo(to.length, 3);
  },
);
