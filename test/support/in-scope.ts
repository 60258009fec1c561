import { test } from 'vitest';
import { Scope } from '../../src/scene/scope.ts';
import { FrameRate } from '../../src/time/frame-rate.ts';
import { toMs, toTicks } from '../../src/time/ticks.ts';

/** Runs `body` as a scene's code, with the clock in its hands. Times are in milliseconds. */
export function inScope(body, { fps = 20, seed = 0 } = {}) {
  const scope = new Scope({ seed, host: {} });
  const { clock } = scope;
  clock.rate = new FrameRate(fps);
  const log = [];
  const note = (...words) => void log.push([toMs(clock.now), ...words].join(' '));
  const goTo = (ms) => {
    clock.advanceTo(toTicks(ms));
    clock.moving.syncAll();
  };
  /** Notes some of an emitter's events, by default all. */
  const watch = (emitter, ...names) => {
    for (const name of names.length > 0 ? names : emitter.constructor.eventNames) {
      emitter.on(name, (...args) => note(name, ...args));
    }
    return emitter;
  };
  /** What `read` gives at each of some times. */
  const sample = (read, ...times) => times.map((ms) => (goTo(ms), read()));
  return scope.run(() => body({ clock, log, note, goTo, watch, sample }));
}

/** A test whose body runs in a scope of its own. */
export const scopeTest = (name, body, options) => test(name, () => inScope(body, options));
