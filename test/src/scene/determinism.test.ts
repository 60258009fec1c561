import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toTicks } from '../../../src/time/ticks.ts';
import { plans, playOf } from '../../support/generated-scenes.ts';
import { open, openAt } from '../../support/playback.ts';

const rates = fc.constantFrom(5, 7, 20, 24, 29.97, 60);
const times = fc.oneof(fc.constantFrom(200, 400, 600, 1000), fc.integer({ min: 0, max: 1200 }));
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 150 });

/** Paints every frame before an instant, as a video does, and then that instant. */
function playTo(play, ms, options) {
  const playback = open(play, options);
  for (let frame = 0; playback.rate.timeOf(frame) < toTicks(ms); frame++) {
    playback.seek(playback.rate.timeOf(frame));
    playback.paint();
  }
  playback.seek(toTicks(ms));
  return playback.paint();
}

test('seeking gives the picture that playing does', () => {
  check(plans, times, rates, fc.nat(), (plan, ms, fps, seed) => {
    expect(openAt(playOf(plan), ms, { fps, seed }).paint()).toEqual(playTo(playOf(plan), ms, { fps, seed }));
  });
});

test('the picture does not depend on the frame rate', () => {
  check(plans, times, rates, rates, (plan, ms, fps, other) => {
    fc.pre(fps !== other);
    expect(playTo(playOf(plan), ms, { fps })).toEqual(playTo(playOf(plan), ms, { fps: other }));
  });
});

test('looking at a scene, at any instants and any number of times, leaves no trace', () => {
  check(plans, fc.array(times), (plan, stops) => {
    const playback = open(playOf(plan));
    for (const ms of stops.toSorted((a, b) => a - b)) {
      playback.seek(toTicks(ms));
      playback.inspect();
      expect(playback.paint()).toEqual(playback.paint());
    }
    playback.seek(toTicks(1200));
    expect(playback.paint()).toEqual(openAt(playOf(plan), 1200).paint());
  });
});

test('the generated scenes move, so the properties above can fail', () => {
  const pictureAt = (plan, ms) => JSON.stringify(openAt(playOf(plan), ms).paint());
  const moving = fc
    .sample(plans, { seed: 1, numRuns: 50 })
    .filter((plan) => pictureAt(plan, 400) !== pictureAt(plan, 630));
  expect(moving.length).toBeGreaterThan(40);
});
