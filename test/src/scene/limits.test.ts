import { expect, test } from 'vitest';
import { Actor, Clone, defineScene, NestedScene, Timeline, wait } from '../../../src/index.ts';
import { open, openAt } from '../../support/playback.ts';

const times = (count, make) => Array.from({ length: count }, make);

function crowd(size) {
  const group = new Actor();
  for (let count = 1; count < size; count++) group.add(new Actor());
  return group;
}

test('a stage is at most 16,384 pixels a side', () => {
  expect(open(defineScene({ width: 16_384, height: 16_384, play() {} })).paint().width).toBe(16_384);
  expect(() => defineScene({ width: 16_385, play() {} })).toThrow(/width is 16385, expected .*16384/);
});

test('actors nest 256 deep, the stage included', () => {
  const nest = (depth) => (context) => void times(depth).reduce((parent) => parent.add(new Actor()), context.stage);
  expect(open(nest(255)).paint().items).toEqual([]);
  expect(() => open(nest(256))).toThrow('nested more than 256 deep');
});

test('a full stage takes no more actors, until some have left it', () => {
  expect.assertions(3);
  open(({ stage }) => {
    const [most, few] = [stage.add(crowd(99_990)), stage.add(crowd(10))];
    expect(() => few.add(new Actor())).toThrow('more than 100000 actors');
    most.add(few);
    few.destroy();
    expect(() => stage.add(crowd(11))).toThrow('more than 100000 actors');
    expect(stage.add(crowd(10)).parent).toBe(stage);
  });
});

test('the actors of nested scenes are counted for each frame', () => {
  const scene = defineScene({
    duration: 1,
    play: ({ stage }) => void stage.add(crowd(30_000)).set({ visible: false }),
  });
  const playback = open(({ stage }) => {
    const nested = stage.add(new NestedScene({ scene }));
    stage.add(new Clone({ source: nested }), new Clone({ source: nested }));
    stage.add(new Clone({ source: nested, visible: false }));
  });
  expect(playback.paint()).toEqual(playback.paint());
  playback.read((stage) => (stage.lastChild.visible = true));
  expect(() => playback.paint()).toThrow('nested scenes of one frame hold more than 100000 actors');
});

test('scenes nest 16 deep', () => {
  const around = (scene) => defineScene({ play: ({ stage }) => void stage.add(new NestedScene({ scene })) });
  const nest = (depth) => times(depth).reduce(around, defineScene({ play() {} }));
  expect(open(nest(16)).paint().items).toHaveLength(1);
  expect(() => open(nest(17)).paint()).toThrow('nested more than 16 deep');
});

test('a cycle that runs through both a clone and a mask is refused', () => {
  const play = ({ stage }) => {
    const box = stage.add(new Actor({ id: 'box', size: [9, 9], background: 'red' }));
    box.mask = new Actor();
    box.mask.add(new Clone({ source: box }));
  };
  expect(() => open(play).paint()).toThrow('Actor "box"');
});

test('an endless loop that takes no time is refused', () => {
  function* play() {
    yield wait(5);
    for (;;) yield wait(0);
  }
  expect(() => openAt(play, 5)).toThrow('more than 1000000 events happen at 5 ms');
});

test.each([
  ['timelines', () => new Timeline({ duration: 100 }).start()],
  ['tasks', () => wait(100)],
])('a loop that starts %s and never waits is refused', (_, start) => {
  const play = () => {
    for (;;) start();
  };
  expect(() => open(play)).toThrow('more than 250000 animations and tasks are under way at 0 ms');
});
