import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { complaintsOf, play } from './play.ts';

const scene = (rest) => ({ version: 1, actors: [{ type: 'actor', id: 'a' }], ...rest });
const keyframes = (keys) => scene({ animations: [{ type: 'keyframes', target: 'a', property: 'x', keys }] });

describe('JSON scenes', () => {
  test("the guide's scene plays its group, its keys and its easing state", () => {
    const guide = readFileSync(new URL('../../docs/animation.md', import.meta.url), 'utf8');
    const { actor, duration } = play(/```json\n(.*?)```/s.exec(guide)[1]);
    const { x, y, opacity } = actor('ball', 250);
    expect([x, y, opacity, duration()]).toEqual([250, 150, 0.25, 1000]);
  });

  test('each bad key is named', () => {
    expect(complaintsOf(keyframes([{ at: 2, value: 1 }, { at: 1, value: 'far' }, { value: 1 }]))).toEqual([
      expect.stringContaining('keys[0].at is 2'),
      expect.stringContaining('keys[1].value is "far"'),
      expect.stringMatching(/keys\[2\].*"at"/),
    ]);
  });

  test("a member's own timing is refused", () => {
    const transitions = [{ type: 'transition', property: 'x', to: 1, duration: 5 }];
    expect(complaintsOf(scene({ animations: [{ type: 'transitionGroup', target: 'a', transitions }] }))).toEqual([
      expect.stringContaining('transitions[0].duration has no effect on a member of a group'),
    ]);
  });

  test('a path that leads nowhere is named', () => {
    expect(complaintsOf(scene({ script: [{ ease: 'a', to: { '@nothing.x': 1 } }] }))).toEqual([
      expect.stringContaining('the path "@nothing.x" begins with "nothing"'),
    ]);
  });
});

describe('ClutterScript', () => {
  test('intervals load by themselves, and serve a transition by id', () => {
    const interval = { id: 'i', type: 'ClutterInterval', 'value-type': 'gfloat', initial: 20, final: 40 };
    expect(play([interval]).warnings).toEqual([]);
    const transition = { type: 'ClutterKeyframeTransition', animatable: 'a', 'property-name': 'x', interval: 'i' };
    const { actor } = play([interval, { type: 'ClutterActor', id: 'a' }, { ...transition, duration: 100 }]);
    expect(actor('a', 50).x).toBe(30);
  });

  test('markers are read by time or by progress, and checked', () => {
    const timeline = (...markers) => ({ type: 'ClutterTimeline', duration: 1000, markers });
    expect(play(timeline({ name: 'a', time: 250 }, { name: 'b', progress: 0.5 })).duration()).toBe(1000);
    expect(complaintsOf(timeline({ name: 'a', time: 2000 }))).toEqual([expect.stringContaining('is 2000')]);
  });
});
