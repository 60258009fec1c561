import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ClickAction, DragAction, EditableText, Rectangle } from '../../../src/index.ts';
import { toTicks } from '../../../src/time/ticks.ts';
import { open } from './desk.ts';

const moves = fc.array(fc.tuple(fc.nat(4), fc.nat(200), fc.nat(150), fc.nat(170)), { minLength: 4, maxLength: 8 });

const playOf = (plan) =>
  function* ({ stage, random }) {
    const { pointer, keyboard } = stage;
    const actions = [new ClickAction(), new DragAction({ threshold: 4 })];
    const card = stage.add(new Rectangle({ y: 40, size: [150, 110], fill: 'red', reactive: true, actions }));
    const field = stage.add(new EditableText({ width: 90, singleLine: true, text: 'some words to edit' }));
    pointer.cursor = new Rectangle({ size: [4, 4], fill: 'black' });
    for (const name of ['enter', 'leave']) card.on(name, () => card.ease({ opacity: random.number() }, 90));
    actions[0].on('clicked', () => card.ease({ radius: 30 }, 200));
    card.ease({ rotationY: 70 }, { duration: 230, repeat: -1, autoReverse: true });
    field.ease({ width: 200 }, { duration: 310, repeat: -1, autoReverse: true });
    for (const [kind, x, y, duration] of plan) {
      if (kind === 0) yield pointer.click(card, { duration });
      else if (kind === 1) yield pointer.dragTo([x, y], duration);
      else if (kind === 2) yield pointer.click(field, { duration });
      else if (kind === 3) yield keyboard.type('hi ', duration / 3);
      else yield pointer.moveTo([x, y], duration);
    }
  };

function pictureAt(plan, ms, fps) {
  const playback = open(playOf(plan), fps);
  for (let frame = 0; fps && playback.rate.timeOf(frame) < toTicks(ms); frame++) {
    playback.seek(playback.rate.timeOf(frame));
    playback.paint();
  }
  playback.seek(toTicks(ms));
  return playback.paint();
}

test('scripted input gives one picture, by seeking or by playing at any rate', () => {
  const property = fc.property(moves, fc.integer({ min: 100, max: 900 }), (plan, ms) => {
    const sought = pictureAt(plan, ms);
    for (const fps of [7, 59.94]) expect(pictureAt(plan, ms, fps)).toEqual(sought);
  });
  fc.assert(property, { seed: 1, numRuns: 12 });
});
