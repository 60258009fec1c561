import { expect, test } from 'vitest';
import { sceneFromJson } from '../../../src/document/index.ts';
import { openAt } from '../../support/playback.ts';

test.each([
  {
    actor: {
      type: 'line',
      points: [
        [0, 50],
        [15, 10],
        [30, 35],
        [45, 30],
        [60, 0],
      ],
      strokeWidth: 1e308,
    },
    to: { x: 1 },
  },
  { actor: { type: 'path', path: 'M 50 300 Q 200 50 350 300 T 600 -1e+308' }, to: { path: 'M 0 0 L 100 50' } },
])('a $actor.type whose geometry overflows is refused', ({ actor, to }) => {
  const script = [{ ease: 'a', to, duration: 1000 }];
  const text = JSON.stringify({ version: 1, actors: [{ id: 'a', stroke: 'red', ...actor }], script });
  const scene = sceneFromJson(text, 'a.json', expect.unreachable);
  expect(() => openAt(scene, 470).paint()).toThrow('too large to compute with');
});
