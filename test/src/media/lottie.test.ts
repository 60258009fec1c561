import { Lottie, sequence, wait } from 'kinora';
import { expect, test } from 'vitest';
import { Playback } from '../../../src/scene/playback.ts';
import { defineScene } from '../../../src/scene/scene.ts';
import { Scope } from '../../../src/scene/scope.ts';
import { toMs, toTicks } from '../../../src/time/ticks.ts';

/** Two seconds at 10 fps, of which the second is marked. */
const markers = new Map([['outro', { from: toTicks(1000), to: toTicks(2000) }]]);
const host = {
  imageSize: () => ({ width: 20, height: 10 }),
  imageTiming: () => ({ kind: 'lottie', duration: toTicks(2000), fps: 10, firstFrame: 0, markers }),
};

function open(properties, script = () => undefined) {
  const play = ({ stage }) => script(stage.add(new Lottie({ id: 'logo', source: 'a.json', ...properties })));
  return new Playback(defineScene({ play }), new Scope({ seed: 0, host, isSurvey: true }));
}
const framesAt = (playback, ...times) =>
  times.map((ms) => (playback.seek(toTicks(ms)), Number((playback.paint().items[0].frame ?? 0).toFixed(2))));

test.each([
  [{ trimStart: 500, trimEnd: 900 }, [5, 7, 8.99], 400],
  [{ segment: 'outro', trimStart: 500 }, [15, 17, 19.99], 500],
  [{ segment: 'outro', trimEnd: 300, loop: 2 }, [10, 12, 12.99], 600],
])('a trim counts from the start of the segment: %j', (properties, frames, end) => {
  expect(framesAt(open(properties), 0, 200, 5000)).toEqual(frames);
  expect(toMs(open(properties).findEnd())).toBe(end);
});

test('a trim beyond the segment names the actor', () => {
  expect(() => open({ segment: 'outro', trimStart: 1200 }).findEnd()).toThrow(
    `Lottie "logo": trimStart is 1200, expected less than the segment's 1000 ms`,
  );
});

test('it plays in its turn, stops on its pose, and plays afresh with a new segment', () => {
  const playback = open({}, (logo) => {
    sequence(wait(100), logo.play());
    return sequence(
      wait(400),
      () => logo.stop(),
      wait(200),
      () => void (logo.segment = 'outro'),
    );
  });
  expect(framesAt(playback, 50, 300, 500, 700)).toEqual([0, 2, 3, 11]);
  expect(toMs(playback.findEnd())).toBe(1600);
});
