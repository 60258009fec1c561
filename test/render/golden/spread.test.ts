import { defineScene, Rectangle, wait } from 'kinora';
import { openScene } from 'kinora/render';
import { expect, test } from 'vitest';
import { spreadOf } from '../../../render/golden/suite/spread.ts';

test('the default instants fall within the motion, however long the holds are', async () => {
  const scene = await openScene(
    defineScene({
      *play({ stage }) {
        const box = stage.add(new Rectangle({ size: [9, 9] }));
        yield wait(1000);
        yield box.ease({ x: 100 }, 400);
        yield wait(4600);
      },
    }),
  );
  const times = await spreadOf(scene).finally(scene.close);
  expect([times[0], times.at(-1)]).toEqual([0, 6000]);
  expect(new Set(times.filter((time) => time > 1000 && time < 1400)).size).toBe(3);
});
