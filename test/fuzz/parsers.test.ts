import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { Assets } from '../../render/assets/assets.ts';
import { sceneFromJson } from '../../src/document/index.ts';
import { Playback } from '../../src/scene/playback.ts';
import { Scope } from '../../src/scene/scope.ts';
import { toTicks } from '../../src/time/ticks.ts';
import { fuzz } from './fuzz.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const filesIn = (folder, pattern) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(ROOT, folder, name))
    .map((path) => ({ text: readFileSync(path, 'utf8'), folder: dirname(path) }));

// Each name of a clip that is tried would start a process.
const SCENES = [...filesIn('examples', /^[\w-]+\.json$/), ...filesIn('goldens', /(?<!video.)scene\.json$/)];
const SCRIPTS = filesIn('test/clutter-reference/cases', /scene\.json$/);
const VTT = [...filesIn('examples', /\.vtt$/), ...filesIn('goldens', /\.vtt$/)].map(({ text }) => text);
const SRT = VTT.map((text) => text.replace(/^WEBVTT.*\s+/, '').replace(/(\d\d:\d\d)\.(\d+)(?!>|\d)/g, '$1,$2'));
const SOURCES = [...SCENES, ...SCRIPTS, ...filesIn('goldens', /scene\.ts$/), ...filesIn('docs', /\.md$/)];

/** The quoted strings of the project's scenes and docs that match. */
const stringsLike = (pattern) => [
  ...new Set(SOURCES.flatMap(({ text }) => text.split(/["'`]/).filter((part) => pattern.test(part)))),
];
const PATHS = stringsLike(/^M ?\d[\d\s.,MLHVCSQTAZ-]+$/i);
const GRADIENTS = stringsLike(/^[\w-]+-gradient\(.*\d.*\)$/);
const EASINGS = stringsLike(/^(ease(In|Out)\w+|(cubic-bezier|steps|spring)\(.*\d.*\))$/);
const MARKUP = [
  '<b>Bold <i>both</i></b> &amp; &#65;&#x42; <!-- note --><![CDATA[<raw>]]>',
  '<span size="12288" weight="600" foreground="#f80" alpha="50%" letter_spacing="1024">a</span>',
  '<span font="Sans Bold 12" background="red" underline="single"><big>b<sub>2</sub></big></span>',
];
const FONT_NAMES = ['Sans 12', 'Serif Bold Italic 14.5px', 'Sans, Mono Semi-Bold Condensed 9'];
const COLORS = ['#f80', '#ff880080', 'rgba(255, 50%, 0, 0.5)', 'hsl(120, 50%, 50%)', 'light sea green'];
const CHORDS = ['Control+Shift+ArrowLeft', 'Shift+a', 'Enter', 'a'];

const scene = (actor, more = {}) => ({ version: 1, width: 320, height: 240, actors: [{ id: 'a', ...actor }], ...more });
const easing = (to, options = {}) => ({ script: [{ ease: 'a', to, duration: 1000, ...options }] });
const input = (document, more = {}) => ({ text: JSON.stringify(document), folder: ROOT, ...more });

function damagedFile(mutator, files) {
  const [{ text, folder }, donor] = [mutator.pick(files), mutator.pick(files)];
  if (mutator.pick([true, false, false, false])) return { text: mutator.text(text, donor.text), folder };
  return input(mutator.json(parse(text), parse(donor.text)), { folder });
}

const damaged = (mutator, texts) => mutator.text(mutator.pick(texts), mutator.pick(texts));
const captions = (cues) => input(scene({ type: 'captions', source: 'a.vtt', width: 300, height: 200 }), { cues });

const PARSERS = {
  'JSON scenes': (m) => damagedFile(m, SCENES),
  ClutterScript: (m) => damagedFile(m, SCRIPTS),
  'path descriptions': (m) => {
    const shape = { type: 'path', path: damaged(m, PATHS), stroke: 'red', strokeWidth: 2 };
    return input(scene(shape, easing(m.pick([{ path: m.pick(PATHS) }, { trimEnd: 0.5 }]))));
  },
  gradients: (m) => {
    const box = { type: 'rectangle', width: 90, height: 40, fill: damaged(m, GRADIENTS) };
    return input(scene(box, easing({ fill: m.pick(GRADIENTS) })));
  },
  'easing strings': (m) => {
    const box = { type: 'rectangle', width: 9, height: 9, fill: 'red' };
    return input(scene(box, easing({ x: 90, opacity: 0.5, fill: 'blue' }, { easing: damaged(m, EASINGS) })));
  },
  'Pango markup': (m) => {
    const label = { type: 'ClutterText', text: damaged(m, MARKUP), 'use-markup': true };
    return input([{ id: 'stage', type: 'ClutterStage', width: 320, height: 240, children: [label] }]);
  },
  'Pango font names and colours': (m) => {
    const [font, color] = m.pick([
      [damaged(m, FONT_NAMES), 'red'],
      ['Sans 12', damaged(m, COLORS)],
    ]);
    const label = { type: 'ClutterText', text: 'a', 'font-name': font, color };
    return input([{ id: 'stage', type: 'ClutterStage', width: 320, height: 240, children: [label] }]);
  },
  'key chords': (m) => {
    const script = [{ pressKey: damaged(m, CHORDS) }];
    return input(scene({ type: 'rectangle' }, { script }));
  },
  SRT: (m) => captions(damaged(m, SRT)),
  WebVTT: (m) => captions(damaged(m, VTT)),
};

const assetsByFolder = new Map();

async function hostFor({ folder, cues }) {
  if (!assetsByFolder.has(folder)) assetsByFolder.set(folder, await Assets.open({ baseDir: folder, warn() {} }));
  return Object.assign(assetsByFolder.get(folder), cues === undefined ? {} : { readText: () => cues });
}

function checkFinite(value, path, seen = new Set()) {
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${path} is ${value}`);
  if (typeof value !== 'object' || value === null || seen.has(value)) return;
  seen.add(value);
  for (const [key, inner] of Object.entries(value)) checkFinite(inner, `${path}.${key}`, seen);
}

function play(text, host) {
  const loaded = sceneFromJson(text, 'a.json', () => {});
  host.typesetter.useFonts(loaded);
  const playback = new Playback(loaded, new Scope({ seed: 0, host }));
  for (const ms of [0, 470, 1370]) {
    playback.seek(toTicks(ms));
    checkFinite(playback.paint(), 'list');
  }
}

test.each([
  { type: 'rectangle', width: 90, height: 40, fill: 'linear-gradient(-1e308deg, red, blue)' },
  { type: 'text', text: 'FIELD NOTES', width: 560, maxLines: 1, letterSpacing: 1e308 },
])('a $type whose numbers overflow is refused', async (actor) => {
  const host = await hostFor({ folder: ROOT });
  expect(() => play(input(scene(actor)).text, host)).toThrow('too large to compute with');
});

test.for(Object.entries(PARSERS))('damaged %s play, or get a located error', { timeout: 0 }, ([, make]) =>
  fuzz(/^a\.json:\d+:\d+: |^the parameter "[^"]*" has no default/, async (mutator) => {
    const sample = make(mutator);
    const host = await hostFor(sample);
    return { input: sample.cues ?? sample.text, read: () => play(sample.text, host) };
  }),
);
