import { expect, test } from 'vitest';
import { Actor, Image, Rectangle } from 'kinora';
import { toTicks } from '../../../src/time/ticks.ts';
import { open } from '../../support/playback.ts';

const square = (more) => new Rectangle({ width: 10, height: 10, ...more });
const itemsOf = (build) => open(({ stage }) => void build(stage)).paint().items;
const left = (item) => item.matrix[2];

test('a parent is painted under its children, and siblings in order whatever their z', () => {
  const items = itemsOf((stage) => {
    stage.add(square({ radius: 1, z: 50 })).add(square({ radius: 2 }));
    stage.add(square({ radius: 3, z: -50 }));
  });
  expect(items.map(({ radius }) => radius)).toEqual([1, 2, 3]);
});

test("a child's matrix leads all the way to the stage", () => {
  const [item] = itemsOf((stage) => stage.add(new Actor({ x: 100, rotation: 90, scale: 2 })).add(square({ x: 5 })));
  expect(item.matrix).toEqual([0, -2, 100, 2, 0, 10, 0, 0, 1]);
});

test('what cannot be seen is left out', () => {
  const items = itemsOf((stage) => {
    stage.add(square({ visible: false })).add(square());
    stage.add(square({ opacity: 0 })).add(square());
    stage.add(new Actor({ clip: [0, 0, 0, 5] })).add(square());
    stage.add(square({ width: 0 }), square({ fill: 'transparent' }), new Actor({ size: [5, 5] }));
  });
  expect(items).toEqual([]);
});

test('a group fades as one picture, or each actor by itself', () => {
  const faded = (opacityMode) =>
    itemsOf((stage) => stage.add(square({ opacity: 0.5, opacityMode })).add(square({ opacity: 0.5 })));
  expect(faded('group')).toMatchObject([{ kind: 'group', opacity: 0.5, items: [{ opacity: 1 }, { opacity: 0.5 }] }]);
  expect(faded('each')).toMatchObject([{ opacity: 0.5 }, { opacity: 0.25 }]);
});

test('clips nest, each in its own plane', () => {
  const items = itemsOf((stage) => {
    const outer = stage.add(new Actor({ size: [40, 30], clip: true }));
    outer.add(new Actor({ rotation: 90, clip: [1, 2, 3, 4] })).add(square());
  });
  const turned = { matrix: [0, -1, 0, 1, 0, 0, 0, 0, 1], rect: { x: 1, y: 2, width: 3, height: 4 } };
  expect(items).toMatchObject([
    { clip: { rect: { width: 40, height: 30 } }, items: [{ clip: turned, items: [{ kind: 'box' }] }] },
  ]);
});

test('a radius is at most half the shorter side', () => {
  expect(itemsOf((stage) => stage.add(square({ height: 6, radius: 99 })))[0].radius).toBe(3);
});

test.each([
  [{}, [0, 0, 200, 100], [0, 0, 1, 1]],
  [{ width: 50 }, [0, 0, 50, 25], [0, 0, 1, 1]],
  [{ size: [50, 50] }, [0, 12.5, 50, 25], [0, 0, 1, 1]],
  [{ size: [50, 50], fit: 'fill' }, [0, 0, 50, 50], [0, 0, 1, 1]],
  [{ size: [400, 400], fit: 'scale-down' }, [100, 150, 200, 100], [0, 0, 1, 1]],
  [{ size: [50, 50], fit: 'cover' }, [0, 0, 50, 50], [0.25, 0, 0.5, 1]],
])('an image of 200 by 100 with %j', (properties, rect, crop) => {
  const [item] = itemsOf((stage) => stage.add(new Image({ source: 'a.png', ...properties })));
  expect([Object.values(item.rect), Object.values(item.crop)]).toEqual([rect, crop]);
});

test('a display list is plain data, which the scene leaves alone as it goes on', () => {
  const playback = open(({ stage }) => stage.add(square()).ease({ x: 100, width: 5, fill: 'red' }, 100));
  const first = playback.paint();
  const copy = JSON.parse(JSON.stringify(first));
  playback.seek(toTicks(100));
  expect(left(playback.paint().items[0])).toBe(100);
  expect(first).toStrictEqual(copy);
});

test("the stage's background is the frame's, unless it is left out", () => {
  const play = ({ stage }) => void (stage.background = 'red');
  expect(open(play).paint()).toEqual({ width: 320, height: 240, background: { r: 255, g: 0, b: 0, a: 1 }, items: [] });
  expect(open(play, { transparent: true }).paint().background.a).toBe(0);
});

test('an actor whose matrix overflows is named', () => {
  const build = (stage) => stage.add(new Actor({ scale: 1e200 })).add(square({ id: 'huge', scale: 1e200 }));
  expect(() => itemsOf(build)).toThrow('Rectangle "huge" is too far away or too large');
});
