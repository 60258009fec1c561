import { expect, test } from 'vitest';
import { complaintsOf, play } from './play.ts';

const actors = [{ type: 'actor', id: 'a' }];

test('a script follows a path', () => {
  const scene = play({
    version: 1,
    actors,
    script: [{ followPath: 'a', path: 'M0 0V80', duration: 400, autoRotate: true }],
  });
  expect([scene.actor('a', 100).y, scene.actor('a', 100).rotation, scene.duration()]).toEqual([20, 90, 400]);
});

test('a wrong description is placed in the file and in the string', () => {
  const [complaint] = complaintsOf({ version: 1, actors, script: [{ followPath: 'a', path: 'M0 0V' }] });
  expect(complaint).toMatch(/^script\[0\]\.path .*at character 6/);
});

test.each(['M 0,0 L 80,0', 'route', { type: 'ClutterPath', description: 'M 0 0 l 80 0' }])(
  'ClutterScript takes the path %j',
  (path) => {
    const scene = play([
      { id: 'route', type: 'ClutterPath', description: 'M 0 0 L 80 0' },
      { id: 'walk', type: 'ClutterBehaviourPath', path, alpha: { mode: 'linear', timeline: { duration: 400 } } },
      { id: 'a', type: 'ClutterActor', behaviours: ['walk'] },
    ]);
    expect([scene.actor('a', 100).x, scene.warnings]).toEqual([20, []]);
  },
);

test('a behaviour that the file lacks is named', () => {
  expect(complaintsOf([{ type: 'ClutterActor', behaviours: ['fade'] }]).join()).toContain('"fade"');
});

test('a path constraint places its actor, from ClutterScript', () => {
  const constraints = [{ type: 'ClutterPathConstraint', path: 'M 0 10 L 80 10', offset: 0.25 }];
  expect(play([{ id: 'a', type: 'ClutterActor', size: [5, 6], constraints }]).box('a')).toEqual([20, 10, 5, 6]);
});
