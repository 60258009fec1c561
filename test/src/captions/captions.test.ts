import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openScene } from '../../../render/index.ts';
import { Captions } from '../../../src/captions/index.ts';
import { Scope } from '../../../src/scene/scope.ts';
import { toTicks } from '../../../src/time/ticks.ts';
import { scratchFolder } from '../../support/scratch.ts';

const VTT =
  'WEBVTT\n\n00:01.000 --> 00:03.000\nGo <00:01.500><b>on</b>\n\n00:02.000 --> 00:04.000\n<i><u>Yes</u></i>\n';

function spansAt(times, properties) {
  const scope = new Scope({ seed: 0, host: { readText: () => VTT } });
  return scope.run(() => {
    const captions = new Captions({ source: 'a.vtt', ...properties });
    return times.map((ms) => (scope.clock.advanceTo(toTicks(ms)), captions.spans));
  });
}
const words = (spans) => spans.map(({ text, color }) => (color ? `[${text}]` : text)).join('');

test('it shows the cues of the moment, and highlights the spoken word', () => {
  const shown = spansAt([999, 1000, 1500, 2000, 3000, 4000]).map(words);
  expect(shown).toEqual(['', '[Go] on', 'Go [on]', 'Go [on]\nYes', 'Yes', '']);
});

test('an offset moves the cues, and tags become styles', () => {
  expect(spansAt([0], { offset: -2000, highlightColor: null })[0]).toEqual([
    { text: 'Go' },
    { text: ' ' },
    { text: 'on', fontWeight: 700 },
    { text: '\n' },
    { text: 'Yes', fontStyle: 'italic', underline: true },
  ]);
});

function openJson(bytes, properties) {
  const actors = [{ type: 'captions', id: 'subs', source: 'a.vtt', ...properties }];
  const scene = JSON.stringify({ version: 1, width: 64, height: 64, actors });
  return openScene(join(scratchFolder({ 'scene.json': scene, 'a.vtt': bytes }), 'scene.json'));
}

test('a JSON scene lasts until its last cue ends', async () => {
  const russian = Buffer.from(VTT.replace('Yes', '\xc8\xe2\xe0\xed'), 'latin1');
  const scene = await openJson(russian, { encoding: 'windows-1251', offset: 500 });
  expect(await scene.duration()).toBe(4500);
});

test('a bad cue names the actor, the file and the line', async () => {
  await expect(openJson(VTT.replace('00:04.000', 'soon'))).rejects.toThrow(/Captions "subs": a\.vtt:6: /);
});

test('cues fade in and out within their own time, and those that overlap as one', async () => {
  const scene = await openJson(VTT, { size: [64, 64], fontSize: 12, boxColor: 'black', fadeIn: 400, fadeOut: 200 });
  const darkness = async (ms) => {
    const { data } = await scene.frame(ms);
    return Math.round((255 - data[4 * (60 * 64 + 14)]) / 2.55);
  };
  const shares = await Promise.all([1000, 1100, 1400, 2000, 2950, 3900, 4000].map(darkness)).finally(scene.close);
  expect(shares).toEqual([0, 25, 100, 100, 100, 50, 0]);
});
