import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Alarm } from '../../../src/time/alarm-queue.ts';
import { Clock } from '../../../src/time/clock.ts';
import { FrameRate } from '../../../src/time/frame-rate.ts';
import { toTicks } from '../../../src/time/ticks.ts';

describe('Clock', () => {
  test('rings alarms by time and then by order, however they were set, moved and cancelled', () => {
    const change = fc.tuple(fc.nat(29), fc.option(fc.nat(9)));
    fc.assert(
      fc.property(fc.array(change, { maxLength: 120, size: 'max' }), (changes) => {
        const clock = new Clock();
        const rung = [];
        const alarms = Array.from({ length: 30 }, (_, order) =>
          Object.assign(new Alarm(() => rung.push([order, clock.now])), { order }),
        );
        for (const [index, time] of changes) {
          if (time === null) clock.cancel(alarms[index]);
          else clock.set(alarms[index], time, false);
        }
        clock.advanceTo(9);
        const pending = [...new Map(changes)].filter(([, time]) => time !== null);
        expect(rung).toEqual(pending.sort((a, b) => a[1] - b[1] || a[0] - b[0]));
        expect(clock.hasFiniteWork).toBe(false);
      }),
      { seed: 1 },
    );
  });

  test('does deferred work before the next alarm of the same instant', () => {
    const clock = new Clock();
    const log = [];
    const first = new Alarm(() => {
      clock.defer(() => log.push('deferred'));
      log.push('first');
    });
    clock.set(first, 5, false);
    clock.set(Object.assign(new Alarm(() => log.push('second')), { order: 1 }), 5, false);
    clock.advanceTo(4);
    expect(log).toEqual([]);
    clock.advanceTo(5);
    expect(log).toEqual(['first', 'deferred', 'second']);
  });

  test('reports an instant that never ends', () => {
    const clock = new Clock();
    const alarm = new Alarm(() => clock.set(alarm, clock.now, true));
    clock.set(alarm, toTicks(40), true);
    expect(() => clock.advanceTo(toTicks(50))).toThrow('at 40 ms, so time cannot go on');
  });
});

describe('FrameRate', () => {
  test.each([
    [30, '30'],
    [29.97, '30000/1001'],
    ['23.976', '24000/1001'],
    [59.94, '60000/1001'],
    [12.5, '25/2'],
    ['60/2', '30'],
  ])('%j is %s', (fps, ratio) => {
    expect(String(new FrameRate(fps))).toBe(ratio);
  });

  test.each([0, -1, NaN, Infinity, '30/0', 'fast', 1001])('%s is refused', (fps) => {
    expect(() => new FrameRate(fps)).toThrow('expected a rate above 0');
  });

  test('nothing accumulates over a day of NTSC', () => {
    expect(new FrameRate(29.97).timeOf(30_000 * 87)).toBe(toTicks(1_001_000 * 87));
  });

  test('a duration has the frames before its end', () => {
    expect(new FrameRate(5).frameFrom(toTicks(1000))).toBe(5);
    expect(new FrameRate(5).frameFrom(toTicks(1001))).toBe(6);
    expect(new FrameRate(25).frameFrom(toTicks(1.16 * 1000))).toBe(29);
  });

  test('frames and instants convert both ways at any rate', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1000 }), fc.integer({ min: 1, max: 13 }), fc.nat(1e5), (n, d, frame) => {
        const rate = new FrameRate(`${n}/${d}`);
        const time = rate.timeOf(frame);
        expect([rate.frameFrom(time), rate.frameFrom(time + 1)]).toEqual([frame, frame + 1]);
      }),
      { seed: 1 },
    );
  });
});
