import { expect, test } from 'vitest';
import { Alpha, registerEasing, Timeline } from 'kinora';
import { inScope, scopeTest } from '../../support/in-scope.ts';

const running = (easing, more) => new Alpha({ timeline: new Timeline({ duration: 100, ...more }).start(), easing });

test.each([
  ['rampInc', [0, 0.25, 0.5, 1]],
  ['rampDec', [1, 0.75, 0.5, 0]],
  ['ramp', [0, 0.5, 1, 0]],
  ['sine', [0, 0.5, 1, 0]],
  ['sineInc', [0, 0.3827, 0.7071, 1]],
  ['sineDec', [1, 0.9239, 0.7071, 0]],
  ['sineHalf', [0, 0.7071, 1, 0]],
  ['square', [0, 0, 0, 1]],
  ['smoothstepInc', [0, 0.15625, 0.5, 1]],
  ['smoothstepDec', [1, 0.84375, 0.5, 0]],
  ['expInc', [0, 0.0002, 0.0039, 1]],
  ['expDec', [1, 0.0625, 0.0039, 0]],
])('the wave %s', (wave, values) => {
  inScope(({ sample }) => {
    const alpha = running(wave);
    expect(sample(() => alpha.value, 0, 25, 50, 100)).toEqual(values.map((value) => expect.closeTo(value, 3)));
  });
});

scopeTest('a registered function may overshoot, as far as -1 and 2', ({ sample }) => {
  const alpha = running(registerEasing('wild', (t) => 10 * t - 5));
  expect(sample(() => alpha.value, 0, 45, 65, 100)).toEqual([-1, -0.5, 1.5, 2]);
});

scopeTest("it is 0 with no timeline, and takes no notice of its timeline's easing", ({ sample }) => {
  const alpha = running('linear', { easing: 'easeInQuad' });
  expect(sample(() => [alpha.value, new Alpha({ easing: 'rampDec' }).value], 50)).toEqual([[0.5, 0]]);
});

scopeTest('bad input is named', () => {
  expect(() => new Alpha({ easing: 'rampInk' })).toThrow('did you mean "rampInc"');
  expect(() => new Alpha({ timeline: 500 })).toThrow('Alpha: timeline is 500, expected a timeline');
});
