// The files of a user's project. With CHANGED set, its tests see pictures other than those of their goldens.
import { readFileSync } from 'node:fs';

const manual = readFileSync(new URL('../../docs/testing.md', import.meta.url), 'utf8');

const CARD = `
import { defineScene, Image, Rectangle, Text } from 'kinora';

export default defineScene({
  width: 96,
  height: 48,
  background: '#123',
  fonts: { Brand: 'brand.ttf' },
  params: { x: { type: 'number', default: 10 } },
  *play({ stage, params }) {
    stage.add(new Text({ text: 'Ag', x: 40, fontFamily: 'Brand', fontSize: 24, color: '#fff' }));
    stage.add(new Text({ text: 'b', x: 78, fontFamily: './other.ttf', fontSize: 24, color: '#fc0' }));
    stage.add(new Image({ source: 'dot.png', x: 60, y: 36 }));
    yield stage.add(new Rectangle({ id: 'box', x: params.x, size: [10, 10], fill: 'red' })).ease({ y: 30 }, 1000);
  },
});
`;

const TESTS = `
import { readFileSync } from 'node:fs';
import 'kinora/vitest';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import card from './card.js';

const isChanged = Boolean(process.env.CHANGED);

function grey(level) {
  const png = new PNG({ width: 4, height: 4 });
  png.data.fill(255)[0] = level;
  return PNG.sync.write(png);
}

describe('steady', () => {
  test('object', () => expect(card).toMatchGolden({ at: [0, '50%', 'end'] }));
  test('path', () => expect('scene.json').toMatchGolden());
  test('PNG', async () => {
    await expect(readFileSync('dot.png')).toMatchGolden();
    await expect(new Uint8Array(grey(isChanged ? 101 : 100))).toMatchGolden();
  });
  test('tolerant', () => expect(grey(isChanged ? 0 : 100)).toMatchGolden({ name: 'Loose', maxDifferentPixels: 1 }));
  test('retried', { retry: 1 }, async ({ task }) => {
    await expect(grey(100)).toMatchGolden();
    expect(task.result.retryCount).toBe(1);
  });
});

test('moved (a bit)', () => expect(card).toMatchGolden({ at: 500, params: { x: isChanged ? 11 : 10 } }));
test('two levels', () => expect(grey(isChanged ? 102 : 100)).toMatchGolden());
test.runIf(isChanged)('new', () => expect(grey(0)).toMatchGolden());

test('Steady: path', async () => {
  await expect(expect(card).toMatchGolden()).rejects.toThrow('would share the golden "steady-path"');
  const refuses = (subject, options, text) => expect(expect(subject).toMatchGolden({ name: 'x', ...options })).rejects.toThrow(text);
  await refuses(card, { parms: {} }, 'there is no option "parms"');
  await refuses(card, { maxDifferentShare: 5 }, 'maxDifferentShare is 5');
  await refuses(grey(0), { at: 5 }, 'at is given with a PNG');
  await refuses(Buffer.from('GIF89a'), {}, 'not a PNG file');
  await refuses(42, {}, 'the scene is 42');
  await expect(expect(card).not.toMatchGolden()).rejects.toThrow('cannot follow .not');
});
`;

const TYPES = `import 'kinora/vitest'; import { expect } from 'vitest';
await expect('a.ts').toMatchGolden({ at: [0, 'end'], params: { a: 1 }, maxDifferentPixels: 2 }).then(() => {});
await expect('a.ts').toMatchGolden({ threshold: 0.1 });
await expect('a.ts').toMatchGolden({ at: true });
`;

export const PROJECT_FILES = {
  'card.test.js': TESTS,
  'card.js': CARD,
  'manual.test.js': /```js\n(.*?)```/s.exec(manual)[1],
  'types.ts': TYPES,
  'scene.json': JSON.stringify({ version: 1, width: 16, height: 16, duration: 200, background: 'teal', actors: [] }),
  'vitest.config.js': 'export default { test: { testTimeout: 100_000 } };',
};
