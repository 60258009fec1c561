import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ScenePlayer } from '../../../render/scenes/player.ts';
import { readScene } from '../../../render/scenes/source.ts';
import { toTicks } from '../../../src/time/ticks.ts';
import { scratchFolder } from '../../support/scratch.ts';

const CUES = '1\n00:00:00,000 --> 00:00:02,000\nDéjà vu\n';
const sceneWith = (source) =>
  JSON.stringify({ version: 1, actors: [{ type: 'captions', id: 'é', source, width: 400 }] }, null, 2);

async function shown(files) {
  const source = await readScene(join(scratchFolder(files), Object.keys(files)[0]));
  const settings = { seed: 0, transparent: false, params: {}, paramTexts: {} };
  const player = await ScenePlayer.open(source, settings, expect.unreachable);
  return player.read(toTicks(1000), ({ firstChild }) => [
    firstChild.id,
    firstChild.spans.map(({ text }) => text).join(''),
  ]);
}

test.each([
  ['UTF-8', (text) => text],
  ['UTF-8 with a BOM and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE with no BOM', (text) => Buffer.from(text, 'utf16le').swap16()],
])('a scene and its captions may be saved as %s', async (_, save) => {
  expect(await shown({ 'a.json': save(sceneWith('a.srt')), 'a.srt': save(CUES) })).toEqual(['é', 'Déjà vu']);
});

test('a scene may have comments and trailing commas', async () => {
  const text = `// Opening\n${sceneWith('a.srt').replace('400', '400, /* wide */')}`;
  expect(await shown({ 'a.json': text, 'a.srt': CUES })).toEqual(['é', 'Déjà vu']);
});

test('paths may have spaces, accents, upper-case extensions and Windows separators', async () => {
  const files = { 'mon été/Scène 1.JSON': sceneWith('.\\sous titres\\é.SRT'), 'mon été/sous titres/é.SRT': CUES };
  expect(await shown(files)).toEqual(['é', 'Déjà vu']);
});
