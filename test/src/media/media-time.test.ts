import { expect, test } from 'vitest';
import { frameAt, mediaEnd, mediaTime } from '../../../src/media/media-time.ts';

const span = { start: 100, from: 10, to: 50, speed: 2, plays: 2 };

test('a recording waits, plays at its speed, wraps, and holds its last instant', () => {
  expect([0, 100, 105, 120, 139, 140, 999].map((now) => mediaTime(span, now))).toEqual([10, 10, 20, 10, 48, 49, 49]);
  expect(mediaEnd(span)).toBe(140);
});

test('only a loop with a length has no end', () => {
  expect(mediaEnd({ ...span, plays: Infinity })).toBe(Infinity);
  expect(mediaEnd({ ...span, to: 10, plays: Infinity })).toBe(100);
});

test('a frame shows from its start until the next one starts', () => {
  expect([-1, 0, 9, 10, 30, 99].map((time) => frameAt([0, 10, 30], time))).toEqual([0, 0, 0, 1, 2, 2]);
});
