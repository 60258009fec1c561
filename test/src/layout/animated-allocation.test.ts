import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Actor, BindConstraint, BinLayout, Rectangle, wait } from '../../../src/index.ts';
import { toTicks } from '../../../src/time/ticks.ts';
import { open, openAt } from '../../support/playback.ts';

const linear = { duration: 100, easing: 'linear' };

/** A child at the right edge of a bin, which `script` resizes. Returns the child's x at some times. */
function xAt(times, prepare, script) {
  const playback = open(function* ({ stage }) {
    const bin = stage.add(new Actor({ size: [10, 10], layout: new BinLayout({ xAlign: 'end' }) }));
    const child = bin.add(new Actor({ id: 'child', size: [10, 10] }));
    prepare(child);
    yield wait(50);
    yield* script(bin, child);
  });
  return times.map((ms) => (playback.seek(toTicks(ms)), playback.inspect().child.box[0]));
}

const declare = (child) => child.set({ layoutEasing: linear });
function* widen(bin) {
  bin.width = 110;
  yield wait(1);
}

test('a box jumps without an easing, and glides from the instant of the change with one', () => {
  const times = [0, 50, 75, 150];
  expect(xAt(times, () => {}, widen)).toEqual([0, 100, 100, 100]);
  expect(xAt(times, declare, widen)).toEqual([0, 0, 25, 100]);
  expect(xAt(times, (child) => child.saveEasingState(linear), widen)).toEqual([0, 0, 25, 100]);
  expect(xAt([75], declare, widen)).toEqual([25]);
});

test('an easing state that is saved at the instant of the change counts', () => {
  const script = (bin, child) => (child.saveEasingState({ ...linear, delay: 10 }), widen(bin));
  expect(xAt([55, 85], () => {}, script)).toEqual([0, 25]);
});

test('a second change carries on from where the box is', () => {
  function* script(bin) {
    bin.width = 110;
    yield wait(50);
    bin.width = 10;
  }
  expect(xAt([100, 150, 200], declare, script)).toEqual([50, 25, 0]);
});

test('smooth motion is followed with no lag, and only jumps are events', () => {
  const log = [];
  const prepare = (child) => declare(child).on('allocationChanged', (box, previous) => log.push([previous.x, box.x]));
  function* script(bin) {
    yield bin.ease({ width: 110 }, linear);
    bin.width = 50;
  }
  expect(xAt([100, 150, 250], prepare, script)).toEqual([50, 100, 40]);
  expect(log).toEqual([[100, 40]]);
});

test('the picture is the same by playing, by seeking and at another frame rate', () => {
  const step = fc.record({ pause: fc.nat(90), width: fc.nat(200), duration: fc.nat(120), smooth: fc.boolean() });
  const sceneOf = (steps) =>
    function* ({ stage }) {
      const bin = stage.add(new Actor({ size: [50, 50], layout: new BinLayout(), layoutEasing: 70 }));
      const child = bin.add(new Rectangle({ size: [10, 10], layoutEasing: 130 }));
      const constraints = [new BindConstraint({ source: child, coordinate: 'all', offset: 3 })];
      stage.insert(new Rectangle({ constraints, layoutEasing: 40 }), 0);
      for (const { pause, width, duration, smooth } of steps) {
        yield wait(pause);
        if (smooth) bin.ease({ width }, duration);
        else bin.width = width;
      }
    };
  const property = fc.property(fc.array(step, { minLength: 1, maxLength: 6 }), fc.nat(400), (steps, end) => {
    const sought = openAt(sceneOf(steps), end).paint();
    for (const fps of [24, 100]) {
      const playback = open(sceneOf(steps), { fps });
      for (let ms = 0; ms < end; ms += 1000 / fps) {
        playback.seek(toTicks(ms));
        playback.paint();
      }
      playback.seek(toTicks(end));
      expect(playback.paint()).toEqual(sought);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 60 });
});
