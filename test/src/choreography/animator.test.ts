import { expect, test } from 'vitest';
import { Actor, Animator, Timeline } from 'kinora';
import { inScope, scopeTest } from '../../support/in-scope.ts';

function keyed(keys, options, x = 0) {
  const [actor, animator] = [new Actor({ x }), new Animator(options)];
  for (const [progress, value, easing] of keys) animator.setKey(actor, 'x', progress, value, easing);
  return [actor, animator];
}

// prettier-ignore
const KEYS = [[0.8, 0, 'easeInQuad'], [0.2, 100], [0.4, 200]];

scopeTest('a key paces the way to itself, and the ends hold', ({ sample }) => {
  const [actor, animator] = keyed(KEYS, { duration: 100 }, 7);
  animator.start();
  expect(sample(() => Math.round(actor.x), 10, 20, 30, 60, 90)).toEqual([7, 100, 150, 150, 0]);
});

// The values are those that Clutter 1.26 gave.
// prettier-ignore
test.each([
  ['cubic', [[0.25, 143.173], [0.5, 199.483, 'easeInQuad'], [0.7, 22.623, 'easeInQuad']], [30.5, 110.87, 195.63, 40.89]],
  ['linear', [[0.4, 92.833, 'easeOutBack']], [30.5, 37.55, 80.38, 97.7]],
  ['cubic', [[0.4, 70.933, 'easeOutBounce']], [30.5, 30.6, 47.76, 64.29]],
])('easing in, %s, through %j', (interpolation, keys, values) => {
  inScope(({ sample }) => {
    const [actor, animator] = keyed(keys, {}, 30.5);
    animator.setTrack(actor, 'x', { interpolation, easeIn: true }).start();
    expect(sample(() => actor.x, 470, 830, 1090, 1370)).toEqual(values.map((value) => expect.closeTo(value, 1)));
  });
});

scopeTest("a spline keeps to the property's range", () => {
  const [actor, animator] = keyed([]);
  [0, 1, 1, 0].forEach((value, i) => animator.setKey(actor, 'opacity', i / 3, value));
  expect(animator.setTrack(actor, 'opacity', { interpolation: 'cubic' }).computeValue(actor, 'opacity', 0.5)).toBe(1);
});

scopeTest('keys are listed, replaced and removed, and computing changes nothing', ({ goTo, sample }) => {
  const [actor, animator] = keyed(KEYS, { duration: 100 });
  animator.setKey(actor, 'x', 0.2, 50).setKey(actor, 'y', 0, 5).removeKeys({ progress: 0.4 });
  expect(animator.getKeys({ property: 'x' }).map(({ value }) => value)).toEqual([50, 0]);
  expect([animator.computeValue(actor, 'x', 0.5), actor.x]).toEqual([expect.closeTo(37.5), 0]);
  animator.start();
  goTo(20);
  animator.removeKeys({ target: actor });
  expect(sample(() => [actor.x, animator.getKeys()], 60)).toEqual([[50, []]]);
});

scopeTest('it follows a timeline that it is given, backward too', ({ sample }) => {
  const [actor, animator] = keyed(KEYS);
  animator.timeline = new Timeline({ duration: 100, repeat: 1, autoReverse: true }).start();
  expect(sample(() => Math.round(actor.x), 30, 170, 195)).toEqual([150, 150, 0]);
});

scopeTest('bad input is named, and leaves no key', () => {
  const [actor, animator] = keyed([]);
  expect(() => animator.setKey(actor, 'x', 50, 1)).toThrow('progress is 50, expected a share');
  expect(() => animator.computeValue(actor, 'x', 0)).toThrow('has no key for "x"');
});
