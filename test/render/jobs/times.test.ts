import { expect, test } from 'vitest';
import { parseTime, resolveTime } from '../../../render/jobs/times.ts';
import { InputError } from '../../../src/errors/errors.ts';
import { FrameRate } from '../../../src/time/frame-rate.ts';
import { toTicks } from '../../../src/time/ticks.ts';

const base = { rate: new FrameRate(25), duration: async () => toTicks(2000) };

test.each([
  [470, 470],
  ['470ms', 470],
  ['2.5s', 2500],
  ['1.16s', 1160],
  ['.5S', 500],
  ['75f', 3000],
  ['40%', 800],
  ['end', 2000],
  ['0', 0],
])('%j is %d ms', async (time, ms) => {
  expect(await resolveTime(parseTime(time, '--at'), base)).toBe(toTicks(ms));
});

test.each(['', '-1s', '1h', 's', '1e3ms', '1s2', -1, NaN, Infinity, null])('%j is refused', (time) => {
  expect(() => parseTime(time, '--at')).toThrow(InputError);
});

test('a bare number is asked for its unit', () => {
  expect(() => parseTime('500', '--at')).toThrow('--at is "500", expected a unit: 500ms, 500s or 500f');
});

test('only a percentage asks for the duration', async () => {
  const endless = { ...base, duration: () => Promise.reject(new Error('endless')) };
  expect(await resolveTime(parseTime('5f', 'at'), endless)).toBe(toTicks(200));
  expect(await resolveTime(parseTime('0%', 'at'), endless)).toBe(0);
  await expect(resolveTime(parseTime('end', 'at'), endless)).rejects.toThrow('endless');
});

test('a time too large to be exact is refused', async () => {
  await expect(resolveTime(parseTime('99999999999s', 'at'), base)).rejects.toThrow('at most 100 days');
});
