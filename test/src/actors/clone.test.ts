import { expect, test } from 'vitest';
import { Actor, Clone, Rectangle } from '../../../src/index.ts';
import { openAt } from '../../support/playback.ts';

const paint = (play, ms = 0) => openAt(play, ms).paint().items;

test('a clone stretches a hidden, parentless source over its box, with its own place and opacity', () => {
  const items = paint(({ stage }) => {
    const source = new Rectangle({ x: 99, size: [10, 20], rotation: 45, opacity: 0, visible: false });
    stage.add(new Clone({ source, x: 5, size: [30, 10], opacity: 0.5 }));
  });
  expect(items).toMatchObject([{ opacity: 0.5, rect: { width: 10, height: 20 } }]);
  [3, 0, 5, 0, 0.5, 0, 0, 0, 1].forEach((entry, i) => expect(items[0].matrix[i]).toBeCloseTo(entry));
});

test('a clone follows the size of its source', () => {
  let clone;
  const playback = openAt(({ stage }) => {
    const source = stage.add(new Rectangle({ size: [10, 20] }));
    clone = stage.add(new Clone({ source }));
    expect(clone.width).toBe(10);
    source.ease({ width: 110 }, { duration: 100, easing: 'linear' });
  }, 50);
  playback.paint();
  expect(clone.size).toEqual({ width: 60, height: 20 });
});

test.each([{}, { size: [10, 10] }])('a cycle names its actors (%j)', (properties) => {
  const play = ({ stage }) => {
    const box = stage.add(new Actor({ id: 'box' }));
    box.add(new Clone({ id: 'copy', source: box, ...properties }));
  };
  expect(() => paint(play)).toThrow('Clone "copy", which shows Actor "box", which holds Clone "copy"');
});

test('clones that double at each level meet a limit', () => {
  const play = ({ stage }) => {
    let source = new Actor({ size: [1, 1] });
    for (let level = 0; level < 40; level++) {
      const pair = new Actor({ size: [1, 1] });
      pair.add(new Clone({ source, size: [1, 1] }), new Clone({ source, size: [1, 1] }));
      source = pair;
    }
    stage.add(source);
  };
  expect(() => paint(play)).toThrow('past 200000 cloned actors');
});
