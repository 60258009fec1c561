import { expect, test } from 'vitest';
import { Actor, PropertyTransition, Timeline } from '../../../src/index.ts';
import { currentScope } from '../../../src/scene/scope.ts';
import { MAX_TRACKS, TrackRecorder } from '../../../src/scene/track-recorder.ts';
import { toTicks } from '../../../src/time/ticks.ts';
import { inScope } from '../../support/in-scope.ts';

function record(play) {
  const recorder = new TrackRecorder();
  inScope(() => {
    const { clock } = currentScope();
    clock.runs = recorder;
    play((ms) => clock.advanceTo(toTicks(ms)));
    clock.advanceTo(toTicks(1000));
  });
  return recorder.finish(toTicks(1000));
}

test('a transition has its target, property and times', () => {
  const { tracks } = record((goTo) => {
    goTo(100);
    const target = new Actor({ id: 'card' });
    new PropertyTransition({ target, property: 'x', to: 5, delay: 50, duration: 200 }).start();
  });
  expect(tracks).toEqual([
    { target: 'card', property: 'x', start: 100, delay: 50, duration: 200, repeat: 0, end: 350 },
  ]);
});

test('markers follow repeats, turns and pauses', () => {
  const { tracks, markers } = record((goTo) => {
    const timeline = new Timeline({
      duration: 300,
      repeat: Infinity,
      autoReverse: true,
      markers: { hit: 100 },
    }).start();
    goTo(400);
    timeline.pause();
    goTo(600);
    timeline.start();
  });
  expect(tracks).toMatchObject([
    { target: 'Timeline 1', repeat: 'forever', end: 400 },
    { start: 600, end: 1000 },
  ]);
  expect(markers.map(({ time }) => time)).toEqual([100, 700, 900]);
});

test('the runs of 20,000 actors are cut to the limit, and the rest counted', { timeout: 30_000 }, () => {
  const { tracks, omitted } = record(() => {
    for (let count = 0; count < 20_000; count++) new Actor().ease({ x: 5 }, { duration: 200 });
  });
  expect([tracks.length, omitted]).toEqual([MAX_TRACKS, 20_000 - MAX_TRACKS]);
});
