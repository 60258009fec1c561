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
    expect(complaintsOf(keyframes([{ progress: 2, value: 1 }, { progress: 1, value: 'far' }, { value: 1 }]))).toEqual([
      expect.stringContaining('keys[0].progress is 2'),
      expect.stringContaining('keys[1].value is "far"'),
      expect.stringMatching(/keys\[2\].*"progress"/),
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

describe('paths into attachments', () => {
  const bind = { name: 'left', source: 'b', coordinate: 'x' };

  test('from a JSON transition and an ease step', () => {
    const actors = [
      { type: 'actor', id: 'b', x: 10 },
      { type: 'actor', id: 'a', constraints: [{ type: 'bind', ...bind }] },
    ];
    const [path, timing] = ['@constraints.left.offset', { duration: 100, easing: 'linear' }];
    const animations = [{ type: 'transition', target: 'a', property: path, to: 80, ...timing }];
    const script = [{ ease: 'a', to: { [path]: 80, y: 20 }, ...timing }];
    expect(play(scene({ actors, animations })).box('a', 50)).toEqual([50, 0, 0, 0]);
    expect(play(scene({ actors, script })).box('a', 50)).toEqual([50, 10, 0, 0]);
  });

  test('from ClutterScript', () => {
    const script = (path) => [
      { type: 'ClutterActor', id: 'b', x: 10 },
      { type: 'ClutterActor', id: 'a', constraints: [{ type: 'ClutterBindConstraint', ...bind }] },
      {
        type: 'ClutterPropertyTransition',
        animatable: 'a',
        'property-name': path,
        duration: 100,
        interval: { type: 'ClutterInterval', 'value-type': 'gfloat', initial: 0, final: 80 },
      },
    ];
    expect(play(script('@constraints.left.offset')).box('a', 50)[0]).toBe(50);
    expect(complaintsOf(script('@constraints.top.offset'))).toEqual([expect.stringContaining('under "constraints"')]);
  });
});
