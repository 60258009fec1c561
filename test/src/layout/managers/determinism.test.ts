import fc from 'fast-check';
import { Actor, BoxLayout, FlowLayout, GridLayout } from 'kinora';
import { expect, test } from 'vitest';
import { toTicks } from '../../../../src/time/ticks.ts';
import { open, openAt } from '../../../support/playback.ts';
import { flexible } from './containers.ts';

const side = fc.integer({ min: 10, max: 60 });
const plans = fc.array(
  fc.record({
    Layout: fc.constantFrom(BoxLayout, FlowLayout, GridLayout),
    orientation: fc.constantFrom('horizontal', 'vertical'),
    children: fc.array(fc.tuple(side, side, fc.boolean()), { minLength: 2, maxLength: 5 }),
  }),
  { minLength: 1, maxLength: 3 },
);

/** Each container lies inside the one before, while the outermost shrinks and all spacings grow. */
const playOf = (plan) =>
  function* ({ stage }) {
    let parent = stage;
    for (const { Layout, orientation, children } of plan) {
      const layout = new Layout({ orientation });
      parent = parent.add(new Actor({ layout }));
      for (const [width, height, xExpand] of children) {
        parent.add(new Actor(flexible(width, height, { xExpand, background: 'red' })));
      }
      layout.ease(Layout === BoxLayout ? { spacing: 20 } : { rowSpacing: 20, columnSpacing: 20 }, 1000);
    }
    yield stage.firstChild.set({ size: [300, 200] }).ease({ width: 90 }, 1000);
  };

test('playing at any rate gives the picture that seeking does, and the picture moves', () => {
  const property = fc.property(plans, fc.integer({ min: 100, max: 999 }), fc.constantFrom(5, 12), (plan, ms, fps) => {
    const playback = open(playOf(plan), { fps });
    const pictures = [];
    for (let frame = 0; playback.rate.timeOf(frame) < toTicks(ms); frame++) {
      playback.seek(playback.rate.timeOf(frame));
      pictures.push(playback.paint());
    }
    playback.seek(toTicks(ms));
    expect(playback.paint()).toEqual(openAt(playOf(plan), ms, { fps: 60 }).paint());
    return JSON.stringify(pictures[0]) !== JSON.stringify(playback.paint());
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});
