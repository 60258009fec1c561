import { expect, test } from 'vitest';
import { Series } from '../../src/composition/series.ts';
import { resolveNames } from '../../src/document/asset-paths.ts';
import { Node } from '../../src/document/node.ts';
import { Image, Text } from '../../src/index.ts';

const inner = { width: 1 };
const file = { folder: 'parts', sceneNames: new Set(['card']), scenes: new Map([['card', inner]]) };
const resolved = (type, property, value, param) =>
  resolveNames(
    new Node({ offset: 0, path: '' }, null).derive(value, param),
    type.properties.get(property).type.paths,
    file,
  );

test.each([
  [Image, 'source', 'a.png', 'parts/a.png'],
  [Image, 'source', 'data:,a', 'data:,a'],
  [Text, 'text', 'a.ttf', 'a.ttf'],
  [Text, 'fontFamily', 'a.ttf, serif', 'parts/a.ttf, serif'],
  [
    Text,
    'spans',
    ['b.ttf', { text: 'c.ttf', fontFamily: 'a.ttf' }],
    ['b.ttf', { text: 'c.ttf', fontFamily: 'parts/a.ttf' }],
  ],
  [Series, 'scenes', ['card', 'a.json', { scene: 'b.json' }], [inner, 'parts/a.json', { scene: 'parts/b.json' }]],
])(
  "a path in a nested file starts at that file's folder, and one in a parameter does not: %#",
  (type, property, value, expected) => {
    expect(resolved(type, property, value)).toEqual(expected);
    expect(JSON.stringify(resolved(type, property, value, 'given'))).not.toContain('parts/');
  },
);
