import { expect, test } from 'vitest';
import { sceneFromJson } from '../../src/document/index.ts';
import { openAt } from '../support/playback.ts';

const box = { type: 'rectangle', width: 9, height: 9, fill: 'red' };
const lines = (list) => `[\n${list.map((item) => JSON.stringify(item)).join(',\n')}]`;

// The first actor is on line 2.
test.each([
  [
    [
      { type: 'clone', id: 'a', source: 'b' },
      { type: 'clone', id: 'b', source: 'a' },
    ],
    [],
    /^a\.json:2:1: a cycle of clones: Clone "a"/,
  ],
  [[box, { ...box, id: 'a', mask: 'b' }, { ...box, id: 'b', mask: 'a' }], [], /^a\.json:3:1: a cycle of masks/],
  [[box, { ...box, x: 1e308, scale: 1e308, pivot: [1, 1] }], [], /^a\.json:3:1: Rectangle is too far away/],
  [
    [{ type: 'group', layout: { type: 'grid' }, children: [{ ...box, layoutData: { row: 0.5 } }] }],
    [],
    /^a\.json:2:54: Rectangle: layoutData\.row is 0\.5/,
  ],
  [
    [box, { ...box, id: 'a' }],
    [{ ease: 'a', to: { x: 9 }, duration: 1000, easing: 'cubic-bezier(0.5, 0, 0, -1e308)' }],
    /^a\.json:3:1: an easing function gave NaN/,
  ],
])('an error that only shows as the scene plays has its place: %#', (actors, script, message) => {
  const text = `{"version":1,"actors":${lines(actors)},"script":${lines(script)}}`;
  const scene = sceneFromJson(text, 'a.json', expect.unreachable);
  expect(() => openAt(scene, 470).paint()).toThrow(message);
});
