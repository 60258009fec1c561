import { expect, test } from 'vitest';
import { sceneFromJson } from '../../../src/document/index.ts';
import { open } from '../../support/playback.ts';

function boxes(document) {
  const warnings = [];
  const states = open(sceneFromJson(JSON.stringify(document), 'a.json', (text) => warnings.push(text))).inspect();
  expect(warnings).toEqual([]);
  return Object.values(states).map(({ box }) => box);
}

test('a JSON scene has layouts, margins and constraints', () => {
  const child = { type: 'actor', id: 'child', size: [10, 10], margin: [0, 4], layoutEasing: { duration: 100 } };
  const actors = [
    { type: 'actor', id: 'follower', constraints: [{ type: 'bind', source: 'child', coordinate: 'all' }] },
    { type: 'actor', x: 100, size: [50, 20], layout: { type: 'bin', xAlign: 'end' }, children: [child] },
  ];
  expect(boxes({ version: 1, width: 200, height: 100, actors })).toEqual([
    [136, 5, 10, 10],
    [36, 5, 10, 10],
  ]);
});

test('ClutterScript has margins with units, and flags that unset', () => {
  const actor = {
    type: 'ClutterActor',
    id: 'a',
    x: 50,
    'fixed-position-set': false,
    'natural-width': 8,
    margin: [1, '3 pt'],
  };
  expect(boxes([actor])).toEqual([[4, 1, 8, 0]]);
});
