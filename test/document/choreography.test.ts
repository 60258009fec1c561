import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { complaintsOf, play } from './play.ts';

const scene = (animations, script) => ({
  version: 1,
  actors: [{ type: 'rectangle', id: 'a', x: 20 }],
  animations,
  script,
});
const xs = ({ actor }, ...times) => times.map((ms) => actor('a', ms).x);
const keys = (x) => [{ target: 'a', to: { x } }];

test('an animation starts from the values in the file, with an alpha inline or by id', () => {
  const timeline = { type: 'timeline', id: 't', duration: 100 };
  const alpha = { type: 'alpha', id: 'wave', timeline: 't', easing: 'ramp' };
  const animation = { type: 'animation', target: 'a', to: { x: 120 } };
  expect(xs(play(scene([timeline, { ...animation, alpha }])), 25, 50, 100)).toEqual([70, 120, 20]);
  expect(xs(play(scene([{ ...animation, alpha: 'wave' }, alpha, timeline])), 25, 50, 100)).toEqual([70, 120, 20]);
});

test('a script plays an animation, and changes state', () => {
  const transitions = [
    { state: 'near', keys: keys(0) },
    { state: 'far', duration: 200, keys: keys(100) },
  ];
  const animations = [
    { type: 'state', id: 's', initial: 'near', transitions },
    { type: 'animation', id: 'back', autoplay: false, duration: 100, target: 'a', to: { x: 50 } },
  ];
  const played = play(
    scene(animations, [{ state: 's', to: 'far' }, { play: 'back' }, { state: 's', to: 'near', warp: true }]),
  );
  expect(xs(played, 0, 100, 250, 300)).toEqual([0, 50, 75, 0]);
  expect(played.duration()).toBe(300);
});

test('a ClutterState has keys with delays, and an inline animator waits for its change', () => {
  const animator = { duration: 100, properties: [{ object: 'a', name: 'y', keys: [[0, 'linear', 9]] }] };
  const transitions = [
    { source: null, target: 'on', duration: 100, keys: [['a', 'x', 'CLUTTER_LINEAR', 100, 0.25, 0.25]] },
    { source: 'on', target: 'off', animator },
  ];
  const played = play([
    { type: 'ClutterActor', id: 'a' },
    { type: 'ClutterState', id: 's', state: 'on', transitions },
  ]);
  expect([...xs(played, 25, 50, 75), played.actor('a', 100).y, played.warnings]).toEqual([0, 50, 100, 0, []]);
});

test('a ClutterAnimation takes an inline actor, alpha and timeline', () => {
  const alpha = { function: 'clutter_sine_inc_func', timeline: { duration: 500 } };
  const played = play({ type: 'ClutterAnimation', id: 'x', object: { type: 'ClutterActor', id: 'a' }, alpha });
  expect([played.duration(), played.warnings]).toEqual([500, []]);
});

test.each([
  [[{ type: 'animation', target: 'a', to: { opacty: 1 } }], 'did you mean "opacity"'],
  [
    [{ type: 'animator', tracks: [{ target: 'a', property: 'x', keys: [{ progress: 2, value: 1 }] }] }],
    'progress is 2',
  ],
  [[{ type: 'animator', tracks: [{ target: 'a', property: 'x', keys: [{ progress: 1 }] }] }], 'has no "value"'],
  [[{ type: 'state', initial: 'fra', transitions: [{ state: 'far' }] }], 'expected the name of a state'],
  [[{ type: 'state', transitions: [{ keys: keys(1) }] }], 'has no "state"'],
])('%j is refused', (animations, message) => {
  expect(complaintsOf(scene(animations))).toEqual([expect.stringContaining(message)]);
});

test('the JSON scene in the guide plays', () => {
  const guide = readFileSync(new URL('../../docs/choreography.md', import.meta.url), 'utf8');
  expect(play(/```json\n(.*?)```/s.exec(guide)[1]).duration()).toBe(1300);
});
