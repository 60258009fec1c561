import { Playback } from '../../src/scene/playback.ts';
import { defineScene } from '../../src/scene/scene.ts';
import { Scope } from '../../src/scene/scope.ts';
import { FrameRate } from '../../src/time/frame-rate.ts';
import { toTicks } from '../../src/time/ticks.ts';

/** A host in which every image is 200 by 100. */
const host = { imageSize: () => ({ width: 200, height: 100 }) };

/** A new instance of a scene, or of a scene that is no more than a `play` function. */
export function open(scene, { seed = 0, fps, ...options } = {}) {
  const defined = typeof scene === 'function' ? defineScene({ width: 320, height: 240, play: scene }) : scene;
  return new Playback(defined, new Scope({ seed, host }), { rate: fps && new FrameRate(fps), ...options });
}

/** A new instance of a scene, at a time in milliseconds. */
export function openAt(scene, ms, options) {
  const playback = open(scene, options);
  playback.seek(toTicks(ms));
  return playback;
}
