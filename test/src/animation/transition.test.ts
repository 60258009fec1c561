import { expect, test } from 'vitest';
import { Actor } from '../../../src/actors/actor.ts';
import { PropertyTransition } from '../../../src/animation/property-transition.ts';
import { Transition } from '../../../src/animation/transition.ts';
import { toTicks } from '../../../src/time/ticks.ts';
import { Interval } from '../../../src/values/interval.ts';
import { inScope, scopeTest } from '../../support/in-scope.ts';

const slide = (target, options) => new PropertyTransition({ target, property: 'x', duration: 100, ...options });

scopeTest('it holds off during the delay, and leaves the last value', ({ sample }) => {
  const dot = { x: 5 };
  slide(dot, { from: 20, to: 120, delay: 50 }).start();
  expect(sample(() => dot.x, 49, 50, 75, 150, 900)).toEqual([5, 20, 45, 120, 120]);
});

scopeTest('a missing from is the value when the delay is over, in every cycle', ({ goTo, sample }) => {
  const dot = { x: 0 };
  slide(dot, { to: 200, delay: 50, repeat: 1 }).start();
  goTo(20);
  dot.x = 100;
  expect(sample(() => dot.x, 100, 175)).toEqual([150, 125]);
});

scopeTest('a missing to is the current value', ({ sample }) => {
  const dot = { x: 80 };
  slide(dot, { from: 0 }).start();
  expect(sample(() => dot.x, 0, 50, 100)).toEqual([0, 40, 80]);
});

scopeTest('an interval gives the ends and the type', ({ sample }) => {
  const dot = { x: 0 };
  slide(dot, { interval: new Interval('integer', 0, 3) }).start();
  expect(sample(() => dot.x, 40, 60)).toEqual([1, 2]);
});

scopeTest('of two on one property the newer shows, until it ends', ({ sample }) => {
  const dot = { x: 0 };
  slide(dot, { from: 0, to: 400, duration: 400 }).start();
  slide(dot, { from: -10, to: -20, delay: 100 }).start();
  expect(sample(() => dot.x, 50, 150, 300)).toEqual([50, -15, 300]);
});

scopeTest('handlers see the values of their own instant', ({ note, goTo, log }) => {
  const [a, b] = [{ x: 0 }, { x: 0 }];
  slide(a, { to: 100 }).start();
  slide(b, { to: 7, duration: 25 })
    .start()
    .on('completed', () => note(a.x, b.x));
  goTo(500);
  expect(log).toEqual(['25 25 7']);
});

scopeTest('stop leaves the value, and a new run sets out from there', ({ goTo, sample }) => {
  const dot = { x: 0 };
  const transition = slide(dot, { to: 100 }).start();
  goTo(50);
  transition.stop();
  expect(sample(() => dot.x, 200)).toEqual([50]);
  transition.start();
  expect(sample(() => dot.x, 250)).toEqual([75]);
});

scopeTest('seek and skip pose the target, even before a start', () => {
  const [a, b] = [{ x: 0 }, { x: 0 }];
  slide(a, { to: 100 }).seek(50).seek(25);
  slide(b, { to: 100 }).skip(25);
  expect([a.x, b.x]).toEqual([25, 25]);
});

scopeTest('its goal and its target may change in mid-run', ({ goTo, sample }) => {
  const [a, b] = [{ x: 0 }, { x: 0 }];
  const transition = slide(a, { to: 100 }).start();
  goTo(25);
  transition.to = 200;
  goTo(50);
  transition.target = b;
  expect(sample(() => [a.x, b.x], 75)).toEqual([[100, 150]]);
});

scopeTest('its goal may change during a pause', ({ goTo, sample }) => {
  const dot = { x: 0 };
  const transition = slide(dot, { to: 100 }).start();
  goTo(50);
  transition.pause().to = 200;
  transition.start();
  expect(sample(() => dot.x, 75)).toEqual([150]);
});

scopeTest('an Animatable chooses how its properties are read and written', ({ sample }) => {
  const levels = new Map([['x', 10]]);
  const mixer = { animatedProperty: (name) => ({ get: () => levels.get(name), set: (v) => levels.set(name, v) }) };
  slide(mixer, { to: 20 }).start();
  expect(sample(() => levels.get('x'), 50, 500)).toEqual([15, 20]);
});

scopeTest('update is given the eased progress of any instant', ({ sample }) => {
  let shown;
  new Transition({ duration: 100, easing: 'easeInQuad', update: (progress) => (shown = progress) }).start();
  expect(sample(() => shown, 25, 500)).toEqual([0.0625, 1]);
});

scopeTest('update sees plain data at its own instant, from its first call', ({ clock }) => {
  const dot = { x: 0 };
  const seen = [];
  slide(dot, { to: 100 }).start();
  new Transition({ delay: 25, update: () => seen.push(dot.x) }).start();
  clock.advanceTo(toTicks(50));
  expect(seen).toEqual([25, 50]);
});

scopeTest('an update that writes an eased property hides the ease, and does not end it', ({ sample }) => {
  const actor = new Actor();
  actor.ease({ x: 100 }, { duration: 100, easing: 'linear' });
  new Transition({ delay: 10, duration: 50, update: () => (actor.x = -1) }).start();
  expect(sample(() => actor.x, 25, 75)).toEqual([-1, 75]);
});

test.each([
  [{ target: { x: 0 }, to: 'far' }, 'x is "far", expected a number'],
  [{ target: { xx: 0 }, to: 1 }, 'did you mean "xx"'],
  [{ target: { x: new Set() }, to: 1 }, 'a value that can be interpolated'],
  [{ to: 1 }, 'target of the transition of "x" is undefined'],
  [{ target: { x: 0 }, too: 1 }, 'did you mean "to"'],
])('%j is refused', (options, message) => {
  expect(() => inScope(() => slide(undefined, options).start())).toThrow(message);
});
