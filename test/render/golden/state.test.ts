import { expect, onTestFinished, test } from 'vitest';
import { openScene } from '../../../render/jobs/open-scene.ts';
import { Actor, defineScene, Path, Rectangle, Text, wait } from '../../../src/index.ts';
import { summarise } from '../../../src/scene/value-summary.ts';

async function provenanceOf(build) {
  const handle = await openScene(
    defineScene({
      width: 8,
      height: 8,
      *play({ stage }) {
        build(stage);
        yield wait(10);
      },
    }),
  );
  onTestFinished(() => handle.close());
  return handle.provenance(0);
}

test('holds the box and the non-default properties of each shown actor', async () => {
  const { state, renderer } = await provenanceOf((stage) => {
    const card = new Rectangle({ id: 'card', x: 1, width: 2, height: 3, fill: 'red' });
    card.add(new Actor({ visible: false }));
    card.add(new Text({ text: 'Hi' }));
    stage.add(card);
  });
  expect(Object.keys(state.actors)).toEqual(['stage', 'card', 'card/Text[1]']);
  expect(state.actors.card).toEqual({ x: 1, y: 0, width: 2, height: 3, fill: '#ff0000' });
  expect(state.actors['card/Text[1]'].text).toBe('"Hi"');
  expect(renderer['GL driver']).toMatch(/\w/);
});

test('is bounded in size', async () => {
  const { state } = await provenanceOf((stage) => {
    for (let index = 0; index < 3000; index++) stage.add(new Actor({ id: `${'long'.repeat(100)}${index}` }));
  });
  expect(state.isPartial).toBe(true);
  expect(JSON.stringify(state).length).toBeLessThan(260 * 1024);
});

test('tells paths apart, and long texts that differ only at the end', () => {
  expect(summarise(new Path('M 0 0 L 1 1'))).not.toBe(summarise(new Path('M 0 0 L 1 2')));
  expect(summarise(`${'a'.repeat(500)}b`)).not.toBe(summarise(`${'a'.repeat(500)}c`));
});
