import { zipSync } from 'fflate';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { defineFrom, readScene } from '../../../render/scenes/source.ts';
import { Assets } from '../../../render/assets/assets.ts';
import { Playback } from '../../../src/scene/playback.ts';
import { Scope } from '../../../src/scene/scope.ts';
import { toMs, toTicks } from '../../../src/time/ticks.ts';
import { drawn, folder, lottie, pixel, still } from './samples.ts';

const { open, save, warnings } = folder();
const GREEN = [0, 255, 0, 255];
const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: '#0f0' } })
  .png()
  .toBuffer();
save('a b.png', png);
const svg = (body) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20">${body}</svg>`;
const layer = { ip: 10, op: 30, st: 0, ks: {} };
const pictured = (u, p) =>
  lottie({ assets: [{ id: 'a', w: 8, h: 8, u, p }], layers: [{ ...layer, ty: 2, refId: 'a' }] });
const lettered = (t, more) =>
  lottie({
    fonts: { list: [{ fName: 'F', fFamily: 'Brand', fStyle: 'Bold' }] },
    layers: [
      {
        ...layer,
        ty: 5,
        ks: { p: still([0, 18]) },
        t: { d: { k: [{ t: 0, s: { t, f: 'F', s: 20, lh: 20, j: 0, fc: [0, 1, 0] } }] } },
      },
    ],
    ...more,
  });
const square = {
  c: true,
  v: [
    [0, 0],
    [100, 0],
    [100, -100],
    [0, -100],
  ],
  i: Array(4).fill([0, 0]),
  o: Array(4).fill([0, 0]),
};
const chars = [
  {
    ch: '.',
    fFamily: 'Brand',
    style: 'Bold',
    size: 20,
    w: 100,
    data: { shapes: [{ ty: 'gr', it: [{ ty: 'sh', ks: still(square) }] }] },
  },
];

test.each([
  ['SVG with CSS', svg('<style>.a{fill:#0f0}</style><rect class="a" width="9" height="9"/>')],
  ['SVG with an entity', `<!DOCTYPE svg [<!ENTITY c "#0f0">]>${svg('<rect fill="&c;" width="9" height="9"/>')}`],
  ['SVG in UTF-16', Buffer.from(`\ufeff${svg('<rect fill="#0f0" width="9" height="9"/>')}`, 'utf16le')],
  ['SVG with a sibling image', svg('<image href="a%20b.png" width="8" height="8"/>')],
  ['Lottie with a sibling image', pictured('', 'a b.png')],
  ['Lottie with an embedded image', pictured('', `data:image/png;base64,${png.toString('base64')}`)],
  ['Lottie archive', zipSync({ 'a/x.json': Buffer.from(pictured('/i/', 'x.png')), 'i/x.png': png })],
  ['Lottie with its own glyphs', lettered('.', { chars })],
])('%s is drawn', async (_, content) => {
  expect(pixel(await drawn(open(content)), 4, 4)).toEqual(GREEN);
});

test.each([
  [svg('<image href="absent.png"/>'), /file refers to "absent.png".*no such file/],
  [svg('<use href="other.svg#a"/>'), /only images may lie outside/],
  [svg('<style>@import "a.css";</style>'), /only images may lie outside/],
  [`<!DOCTYPE svg [<!ENTITY c SYSTEM "a b.png">]>${svg('&c;')}`, /refers to a file or an entity/],
  [svg('<g>').slice(0, -3), /not well-formed/],
  [pictured('', 'absent.png'), /no such file/],
  [lottie().slice(0, -9), /not valid JSON/],
  [lottie({ fr: 0 }), /"fr" is 0/],
])('bad file %# is refused when it is opened', (content, message) => {
  expect(() => open(content)).toThrow(message);
});

test('a Lottie may have comments and trailing commas', () => {
  const edited = `// The logo\n${lottie().replace(/}$/, ', /* tuned */ }')}`;
  const [plain, annotated] = [open(lottie()), open(edited)];
  expect([annotated.kind, annotated.size, annotated.timing]).toEqual(['lottie', plain.size, plain.timing]);
});

test('an archive that would unpack to too much is refused', () => {
  const zip = zipSync({ 'a/x.json': new Uint8Array(65 * 2 ** 20) }, { level: 1 });
  expect(() => open(zip)).toThrow('more than 64 MB');
}, 30_000);

test('text is set in a bundled font, with a warning, and never in one of the machine', async () => {
  const text = (family) => drawn(open(svg(`<text y="16" font-family="${family}">Hi</text>`)));
  expect(await text('DejaVu Sans')).toEqual(await text('Inter'));
  expect(await text('serif')).not.toEqual(await text('Inter'));
  expect((await drawn(open(lettered('Hi')))).data.includes(255)).toBe(true);
  expect(warnings.join()).toMatch(/stands in for the font "DejaVu Sans".*stands in for the font "Brand"/);
  await expect(drawn(open(lettered('א')))).rejects.toThrow('Inter lacks "א"');
});

async function play(source) {
  const host = await Assets.open({ baseDir: source.baseDir, warn() {} });
  const scope = new Scope({ seed: 0, host });
  const scene = await defineFrom(source, scope, () => {});
  return { scene, host, playback: new Playback(scene, scope) };
}

test.each([
  ['text in memory', () => ({ kind: 'document', name: 'posted', text: lottie(), baseDir: '.', files: [] })],
  ['an archive', () => readScene(save('a.lottie', zipSync({ 'animations/x.json': Buffer.from(lottie()) })))],
])('a Lottie is a scene, from %s', async (_, source) => {
  const { scene, playback } = await play(await source());
  expect([scene.width, scene.height, scene.fps, toMs(playback.findEnd())]).toEqual([40, 20, 10, 2000]);
});

const staged = async (properties, script = []) => {
  const actors = [{ type: 'lottie', id: 'a', source: save('a.json', lottie()), ...properties }];
  return play(await readScene(save('scene.json', JSON.stringify({ version: 1, actors, script }))));
};

test.each([
  [{ speed: 2 }, [], 10, 1000],
  [{ start: 200 }, [], 3, 2200],
  [{ segment: 'blue', loop: 3 }, [], 15, 3000],
  [{ segment: [12, 16] }, [], 5.99, 400],
  [{ progress: 0.25 }, [{ wait: 600 }], 5, 600],
  [{ time: 700 }, [{ wait: 600 }], 7, 600],
  [{ autoplay: false }, [{ wait: 300 }, { play: 'a' }, { wait: 50 }], 2, 2350],
])('a Lottie with %j is at its frame at 500 ms, and ends the scene', async (properties, script, frame, end) => {
  const { playback } = await staged(properties, script);
  playback.seek(toTicks(500));
  expect(playback.paint().items[0].frame).toBeCloseTo(frame, 5);
  expect(toMs((await staged(properties, script)).playback.findEnd())).toBe(end);
});

test('a segment ends on its own last pose', async () => {
  const { playback, host } = await staged({ segment: 'red' });
  playback.findEnd();
  const [{ source, frame }] = playback.paint().items;
  expect(pixel(await drawn(host.image(source), frame), 4, 4)).toEqual([255, 0, 0, 255]);
  await expect(staged({ segment: 'bleu' })).rejects.toThrow('expected "red" or "blue"');
});
