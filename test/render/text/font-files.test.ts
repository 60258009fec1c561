import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { afterAll, expect, test, vi } from 'vitest';
import { AssetFiles } from '../../../render/assets/asset-files.ts';
import { assembleFont, readDirectories } from '../../../render/text/sfnt.ts';
import { Typesetter } from '../../../render/text/typesetter.ts';
import { glyphsOf, request, runsOf, set, widthOf } from './setting.ts';

const folder = mkdtempSync(join(tmpdir(), 'kinora-fonts-'));
afterAll(() => rmSync(folder, { recursive: true }));
vi.mock('../../../render/text/system-fonts.ts', async (original) => ({
  ...(await original()),
  systemFontFolders: () => [join(folder, 'system'), join(folder, 'absent')],
}));

const packaged = (name) => readFileSync(createRequire(import.meta.url).resolve(name));
const lora = (cut) => packaged(`@expo-google-fonts/lora/${cut}/Lora_${cut}.ttf`);
const [regular, bold, italic] = ['400Regular', '700Bold', '400Regular_Italic'].map(lora);
const woff2 = packaged('@fontsource-variable/noto-sans-hebrew/files/noto-sans-hebrew-latin-wght-normal.woff2');

const words = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();
const directoryOf = (font) => readDirectories((at, length) => font.subarray(at, at + length), font.length)[0];
const tablesOf = (font) =>
  directoryOf(font).map(({ tag, offset, length }) => [tag, font.subarray(offset, offset + length)]);

function woff(font) {
  const tables = tablesOf(font).map(([tag, data]) => [tag, data, data.length > 1000 ? deflateSync(data) : data]);
  let end = 44 + 20 * tables.length;
  const records = tables.flatMap(([tag, data, stored]) => [
    Buffer.from(tag),
    words((end += stored.length) - stored.length, stored.length, data.length, 0),
  ]);
  const header = [Buffer.from('wOFF'), words(0x10000, end, tables.length << 16), Buffer.alloc(28)];
  return Buffer.concat([...header, ...records, ...tables.map(([, , stored]) => stored)]);
}

function collection(...fonts) {
  let end = 12 + 4 * fonts.length;
  const starts = fonts.map(({ length }) => (end += length) - length);
  const moved = fonts.map((font, index) => {
    const copy = Buffer.from(font);
    directoryOf(font).forEach(({ offset }, table) => copy.writeUInt32BE(offset + starts[index], 20 + 16 * table));
    return copy;
  });
  return Buffer.concat([Buffer.from('ttcf'), words(0x10000, fonts.length, ...starts), ...moved]);
}

/** Lora under the name Hanz, with one glyph for all of CJK. */
const cjk = assembleFont(
  tablesOf(regular).map(([tag, data]) => {
    if (tag === 'cmap') return [tag, words(1, 0x3000a, 12, 13 << 16, 28, 0, 1, 0x3000, 0x9fff, 5)];
    if (tag === 'name')
      return [tag, Buffer.concat([words(1, 0x120003, 0x10409, 0x10008), Buffer.from('\0\0\0H\0a\0n\0z')])];
    return [tag, data];
  }),
);

mkdirSync(join(folder, 'system'));
const files = {
  'regular.ttf': regular,
  'bold.ttf': bold,
  'italic.ttf': italic,
  'regular.woff': woff(regular),
  'variable.woff2': woff2,
  'both.ttc': collection(regular, bold),
  'cjk.ttf': cjk,
  'system/cjk.ttf': cjk,
  'system/broken.ttf': 'no font',
};
for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);

async function open(settings = {}, warn = () => {}) {
  const typesetter = await Typesetter.create({ warn, files: new AssetFiles(folder) });
  typesetter.useFonts(settings);
  return (text, fontFamily, more = {}) => typesetter.layout(request(text, { fontFamily, ...more }));
}
const serif = (more) => widthOf('Hamburg', { fontFamily: 'serif', ...more });

test.each([
  ['a TTF', 'regular.ttf, mono'],
  ['a WOFF', 'Unknown, "./regular.woff"'],
  ['a collection', 'both.ttc'],
  ['a data URL', `data:font/ttf;base64,${regular.toString('base64')}, mono`],
])('fontFamily takes %s', async (_, list) => {
  expect((await open())('Hamburg', list).width).toBe(serif());
});

test('a variable WOFF2 takes any weight, also as an axis', async () => {
  const lay = await open();
  const width = (more) => lay('Hamburg', 'variable.woff2', more).width;
  expect(width({ fontWeight: 450 })).toBeGreaterThan(width());
  expect(width({ fontVariations: { wght: 450 } })).toBe(width({ fontWeight: 450 }));
});

test("a family's files are chosen by what they say they are, unless the scene says otherwise", async () => {
  const Odd = ['regular.ttf', { file: 'italic.ttf', weight: 900, style: 'normal' }];
  const lay = await open({
    fonts: { Brand: ['bold.ttf', 'italic.ttf', 'regular.ttf'], Odd, Second: { file: 'both.ttc', index: 1 } },
  });
  for (const more of [{}, { fontWeight: 700 }, { fontStyle: 'italic' }])
    expect(lay('Hamburg', 'brand', more).width).toBe(serif(more));
  expect(lay('Hamburg', 'Odd', { fontWeight: 900 }).width).toBe(serif({ fontStyle: 'italic' }));
  expect(lay('Hamburg', 'Second').width).toBe(serif({ fontWeight: 700 }));
  expect(lay('Hamburg', 'both.ttc', { fontWeight: 700 }).width).toBe(serif({ fontWeight: 700 }));
});

test("the key follows a font's content, not its name", async () => {
  const key = async (name, file) => (await open({ fonts: { [name]: file } }))('a', name).key;
  expect(await key('A', 'regular.ttf')).toBe(await key('B', 'regular.ttf'));
  expect(await key('A', 'regular.ttf')).not.toBe(await key('A', 'italic.ttf'));
});

test.each([{ fonts: { Chinese: 'cjk.ttf' } }, { systemFonts: true }])(
  'CJK is set and broken with %j',
  async (settings) => {
    const warn = vi.fn();
    const lay = await open(settings, warn);
    const text = '你好世。再见';
    const { lines } = lay(text, 'sans', { width: lay('你好世', 'sans').width });
    expect(lines.map(({ start, end }) => text.slice(start, end))).toEqual(['你好', '世。再', '见']);
    expect(glyphsOf({ lines }).map(({ id }) => id)).toEqual([5, 5, 5, 5, 5, 5]);
    expect(warn).not.toHaveBeenCalled();
  },
);

test('a nested scene has fonts of its own under the same name', async () => {
  const typesetter = await Typesetter.create({ warn: () => {}, files: new AssetFiles(folder) });
  typesetter.useFonts({ fonts: { Brand: 'regular.ttf' } });
  const wanted = request('Hamburg', { fontFamily: 'Brand' });
  expect(typesetter.layout(wanted, { fonts: { Brand: 'bold.ttf' } }).width).toBe(serif({ fontWeight: 700 }));
  expect(typesetter.layout(wanted).width).toBe(serif());
});

test('an installed font goes by its name, only in a scene that opts in', async () => {
  expect(glyphsOf((await open({ systemFonts: true }))('你', 'Hanz'))).toMatchObject([{ id: 5 }]);
  await expect(async () => (await open())('你', 'Hanz')).rejects.toThrow(/systemFonts to true/);
});

test.each([
  ['empty.ttf', '', 'it is empty'],
  ['page.woff2', '<!doctype html>', 'it is not a font'],
  ['cut.ttf', regular.subarray(0, 9000), 'it is cut short'],
  ['cut.woff2', woff2.subarray(0, 900), 'it is cut short'],
  ['bad.woff', woff(regular).fill(7, 2000, 30000), 'its WOFF data is damaged'],
  ['bad.woff2', Buffer.from(woff2).fill(7, 200, 3000), 'its WOFF2 data is damaged'],
])('%s is named, with its fault', async (name, bytes, fault) => {
  writeFileSync(join(folder, name), bytes);
  await expect(open({ fonts: { Brand: name } })).rejects.toThrow(
    new RegExp(`^fonts.Brand: .*${name}: ${fault}, expected`),
  );
});

test('a missing file is an error, though the list goes on', async () => {
  await expect(async () => (await open())('a', 'gone.otf, serif')).rejects.toThrow(/gone.otf: there is no such file/);
});

test('Arabic letters join, from right to left, with no font supplied', () => {
  const [alone] = glyphsOf(set('ع'));
  const joined = glyphsOf(set('ععع'));
  expect(joined.map(({ cluster }) => cluster)).toEqual([2, 1, 0]);
  expect(new Set([0, alone.id, ...joined.map(({ id }) => id)]).size).toBe(5);
  const spanned = glyphsOf(set('ععع', { spans: [{ start: 1, end: 2, fontSize: 30 }] }));
  expect(spanned.map(({ id }) => id)).toEqual(joined.map(({ id }) => id));
});

test.each(['😀', '👩🏽‍🚀', '🇧🇷', '👍🏿', '1️⃣', '❤️', '🏳️‍🌈'])('%s is one colour glyph', (emoji) => {
  const layout = set(emoji, { letterSpacing: 2 });
  expect(runsOf(layout)).toMatchObject([{ font: expect.stringContaining('Color Emoji'), glyphs: [{ cluster: 0 }] }]);
  expect(layout.height).toBe(set('a').height);
});
