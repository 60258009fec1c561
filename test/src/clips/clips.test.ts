import { expect, test } from 'vitest';
import { Audio, Video } from '../../../src/clips/index.ts';
import { gainAt, retimeSounds } from '../../../src/clips/sound.ts';
import { sceneFromJson } from '../../../src/document/index.ts';
import { Playback } from '../../../src/scene/playback.ts';
import { defineScene } from '../../../src/scene/scene.ts';
import { Scope } from '../../../src/scene/scope.ts';
import { sequence, wait } from '../../../src/script/flow.ts';
import { FrameRate } from '../../../src/time/frame-rate.ts';
import { toMs, toTicks } from '../../../src/time/ticks.ts';

/** Every file lasts a second, and a video has ten frames. */
const frames = Array.from({ length: 10 }, (_, n) => toTicks(100 * n));
const clips = {
  videoInfo: () => ({ size: { width: 20, height: 10 }, frames, duration: toTicks(1000), hasSound: true }),
  soundDuration: () => toTicks(1000),
};
const source = 'a.mp4';

function open(play, fps = 30) {
  const scene = typeof play === 'function' ? defineScene({ width: 20, height: 10, play }) : play;
  return new Playback(scene, new Scope({ seed: 0, host: { clips }, isSurvey: true }), { rate: new FrameRate(fps) });
}
const video = (properties) => open(({ stage }) => void stage.add(new Video({ source, ...properties })));
const framesAt = (playback, ...times) =>
  times.map((ms) => (playback.seek(toTicks(ms)), playback.paint().items[0].frame));
const spans = (sounds) => sounds.map(({ start, end }) => [toMs(start), toMs(end)]);
const gains = ({ gain }, ...times) => times.map((ms) => Number(gainAt(gain, toTicks(ms)).toFixed(6)));

test('a clip holds its first and last frames, and counts towards the duration', () => {
  const timing = { start: 500, trimStart: 200, trimEnd: 800, speed: 2 };
  expect(framesAt(video(timing), 0, 549, 550, 799, 5000)).toEqual([2, 2, 3, 7, 7]);
  expect(toMs(video(timing).findEnd())).toBe(800);
  expect(framesAt(video({ ...timing, loop: true }), 799, 800, 1150)).toEqual([7, 2, 3]);
  expect(() => video({ loop: true }).findEnd()).toThrow(/never ends/);
});

test('a script waits for clips, and a sequence takes them in turn', () => {
  const playback = open(function* ({ stage }) {
    yield stage.add(new Video({ source, trimEnd: 300 }));
    yield sequence(new Audio({ source }), new Audio({ source, speed: 2 }));
  });
  expect(spans(playback.survey(playback.findEnd()))).toEqual([
    [0, 300],
    [300, 1300],
    [1300, 1800],
  ]);
});

test('play(), stop(), new timing and destroy()', () => {
  const playback = open(function* ({ stage }) {
    const clip = stage.add(new Video({ source, autoplay: false }));
    for (const change of [() => clip.play(), () => clip.stop(), () => clip.play(), () => (clip.trimStart = 500)]) {
      yield wait(200);
      change();
    }
    yield wait(200);
    clip.destroy();
  });
  expect(framesAt(playback, 150, 350, 550, 650, 950)).toEqual([0, 1, 2, 0, 6]);
  expect(spans(playback.survey(playback.findEnd()))).toEqual([
    [200, 400],
    [600, 800],
    [800, 1000],
  ]);
});

test('ducking and fades are the same at any frame rate', () => {
  function* play() {
    const music = new Audio({ source, loop: true, fadeIn: 100, fadeOut: 400 });
    yield wait(500);
    yield music.ease({ volume: 0.2 }, { duration: 200, easing: 'linear' });
  }
  const [sound] = open(play, 7).survey(toTicks(3000));
  expect(gains(sound, 0, 50, 500, 600, 2600, 2800, 3000)).toEqual([0, 0.5, 1, 0.6, 0.2, 0.1, 0]);
  expect(open(play, 60).survey(toTicks(3000))).toEqual([sound]);
  const [inner] = retimeSounds([sound], { start: toTicks(50), end: toTicks(900), inner: toTicks(400), speed: 2 });
  expect([...spans([inner]), toMs(inner.offset), inner.speed, gains(inner, 150)]).toEqual([[50, 900], 400, 2, [0.6]]);
});

test('a muted clip is not heard', () => {
  expect(video({ muted: true }).survey(toTicks(500))).toEqual([]);
});

test('JSON has tracks, steps and ducking', () => {
  const document = {
    version: 1,
    width: 20,
    height: 10,
    animations: [
      { type: 'audio', id: 'music', source, start: 100, loop: true },
      { type: 'audio', id: 'ding', source, autoplay: false },
    ],
    script: [
      { audio: source, trimEnd: 400 },
      { set: 'music', to: { volume: 0.5 } },
      { play: 'ding' },
      { stop: 'music' },
    ],
  };
  const playback = open(sceneFromJson(JSON.stringify(document), 'scene.json', () => {}));
  const sounds = playback.survey(playback.findEnd());
  expect(spans(sounds)).toEqual([
    [100, 1400],
    [0, 400],
    [400, 1400],
  ]);
  expect(gains(sounds[0], 390, 400)).toEqual([1, 0.5]);
});

test('bad timing names the actor', () => {
  expect(() => video({ id: 'v', trimStart: 1000 })).toThrow(
    /Video "v": trimStart is 1000, expected less than .* 1000 ms/,
  );
  expect(() => video({ trimStart: 500, trimEnd: 400 })).toThrow(/trimEnd is 400/);
  expect(() => open(() => new Audio({ source }).ease({ speed: 2 })).findEnd()).toThrow(/speed cannot be animated/);
});
