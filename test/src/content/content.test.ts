import { expect, test } from 'vitest';
import { Actor, CanvasContent, ImageContent } from '../../../src/index.ts';
import { openAt } from '../../support/playback.ts';

const paint = (make) => openAt(({ stage }) => void stage.add(make()), 0).paint().items;
const showing = (properties) =>
  paint(() => new Actor({ content: new ImageContent({ source: 'a.png' }), ...properties }))[0];
const drawn = (draw) => paint(() => new Actor({ id: 'a', size: [9, 9], content: new CanvasContent({ draw }) }));

test.each([
  ['fill', [0, 0, 400, 400]],
  ['contain', [0, 100, 400, 200]],
  ['center', [100, 150, 200, 100]],
  ['bottomRight', [200, 300, 200, 100]],
])('the gravity %s places a 200 by 100 image', (contentGravity, box) => {
  const { x, y, width, height } = showing({ size: [400, 400], contentGravity }).rect;
  expect([x, y, width, height]).toEqual(box);
});

test('content repeats along one axis and stretches along the other', () => {
  expect(showing({ size: [500, 500], contentRepeat: 'x' }).crop).toEqual({ x: 0, y: 0, width: 2.5, height: 1 });
});

test('pixels are copied when they are set, and must fill their size', () => {
  const data = new Uint8Array([1, 2, 3, 4]);
  const image = (width) =>
    new Actor({ size: [9, 9], content: new ImageContent({ source: { width, height: 1, data } }) });
  const [{ source }] = paint(() => image(1));
  data[0] = 9;
  expect([...source.data]).toEqual([1, 2, 3, 4]);
  expect(() => paint(() => image(2))).toThrow('four bytes of data for each pixel');
});

test('a mark keeps the state that it was made in', () => {
  const [{ drawing }] = drawn((context) => {
    context.save();
    context.fillStyle = 'red';
    context.fillRect(0, 0, 1, 1);
    context.restore();
    context.fill();
  });
  expect(drawing.commands.flatMap(({ pen }) => pen?.ink.r ?? [])).toEqual([255, 0]);
});

test.each([
  [(context) => context.lineTo(1, NaN), 'Actor "a": argument 2 of lineTo() is NaN'],
  [(context) => (context.fillStyle = 'rde'), 'fillStyle is "rde"'],
  [(context) => (context.linewidth = 1), 'no attribute "linewidth"'],
])('a canvas refuses a bad value (%#)', (draw, message) => {
  expect(() => drawn(draw)).toThrow(message);
});

test.each([
  [(painter) => painter.box([0, 0, Infinity, 1], { fill: 'red' }), 'the rectangle of box()'],
  [(painter) => painter.box([0, 0, 1, 1], { fill: 'rde' }), 'the fill of box()'],
  [(painter) => painter.box([0, 0, 1, 1], { fill: 'red', radius: NaN }), 'the radius is NaN'],
  [(painter) => painter.text('a', [0, 0], { fontSize: -1 }), 'the fontSize of text()'],
])('a painter refuses a bad value (%#)', (paintContent, message) => {
  expect(() => paint(() => Object.assign(new Actor(), { paintContent }))).toThrow(message);
});
