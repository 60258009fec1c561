import { Actor, ImageContent, Path } from 'kinora';
import { expect, test } from 'vitest';
import { open } from '../../support/playback.ts';

const onStage = (body) => open(({ stage }) => void body(stage));

test('a fixed position that was given up is forgotten, so setting x alone leaves y at 0', () => {
  onStage((stage) => {
    const actor = stage.add(new Actor({ x: 10, y: 20, size: [5, 5] }));
    actor.set({ x: null, y: null }).x = 30;
    expect(actor.allocation).toMatchObject({ x: 30, y: 0 });
  });
});

test.each(['minWidth', 'naturalWidth'])('margins count when only %s is set', (name) => {
  onStage((stage) => {
    const parent = stage.add(new Actor());
    parent.add(new Actor({ [name]: 40, margin: 6 }));
    expect(parent.width).toBe(52);
  });
});

test('contained content resizes without a jump when the axis that limits it changes', () => {
  const widthAt = (width) =>
    open(({ stage }) => {
      const content = new ImageContent({ source: 'wide.png' });
      stage.add(new Actor({ size: [width, 50], content, contentGravity: 'contain' }));
    }).paint().items[0].rect.width;
  expect([60, 99, 100, 101, 140].map(widthAt)).toEqual([60, 99, 100, 100, 100]);
});

test('a path whose squared length would overflow 32 bits is measured exactly', () => {
  expect(new Path('M 0 0 L 300000 400000').length).toBe(500_000);
});
