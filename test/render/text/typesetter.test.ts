import { expect, test, vi } from 'vitest';
import { loadSkia } from '../../../render/assets/skia.ts';
import { checkFonts, Typesetter } from '../../../render/text/typesetter.ts';
import { InputError } from '../../../src/errors/errors.ts';
import { glyphsOf, request, runsOf, set, typesetter, widthOf } from './setting.ts';

const skia = await loadSkia();
const fontsOf = (text, more) => runsOf(set(text, more)).map(({ font }) => JSON.parse(font));

/** The alpha of a 300x200 canvas, with the layout's origin at (50, 50). */
function coverage(layout, by = typesetter) {
  const canvas = skia.createCanvas(300, 200);
  const context = canvas.getContext('2d');
  context.translate(50, 50);
  by.draw(context, layout, { r: 0, g: 0, b: 0, a: 1 });
  return canvas.data().filter((_, i) => i % 4 === 3);
}

test('each bundled font opens', () => {
  expect(checkFonts()).toEqual([
    'Inter',
    'Lora',
    'JetBrains Mono',
    'Noto Sans Arabic',
    'Noto Sans Hebrew',
    'Noto Color Emoji',
  ]);
});

test.each([
  ['sans-serif', 'Inter'],
  ['Sans', 'Inter'],
  ['serif', 'Lora'],
  ['monospace', 'JetBrains Mono'],
  ['mono', 'JetBrains Mono'],
  ['"Helvetica Neue", \'jetbrains mono\', serif', 'JetBrains Mono'],
])('the family %s is %s', (fontFamily, name) => {
  expect(fontsOf('a', { fontFamily })).toEqual([[name, 400, 'normal']]);
});

test.each([
  ['sans', 437, 437],
  ['sans', 1000, 900],
  ['serif', 100, 400],
  ['serif', 450, 500],
  ['mono', 350, 300],
  ['mono', 510, 600],
])('%s at weight %d is set in %d', (fontFamily, fontWeight, weight) => {
  expect(fontsOf('a', { fontFamily, fontWeight })[0][1]).toBe(weight);
});

test.each(['sans', 'serif', 'mono'])('%s has a bold and an italic', (fontFamily) => {
  const inked = (more) => coverage(set('Hill', { fontFamily, fontSize: 60, ...more }));
  const area = (alpha) => alpha.reduce((sum, level) => sum + level, 0);
  expect(area(inked({ fontWeight: 700 }))).toBeGreaterThan(1.2 * area(inked()));
  expect(Buffer.compare(inked({ fontStyle: 'italic' }), inked())).not.toBe(0);
});

test('an unknown family is named, with those that there are', () => {
  expect(() => set('a', { fontFamily: 'Intr' })).toThrow(InputError);
  expect(() => set('a', { fontFamily: 'Intr' })).toThrow(/"Intr", expected Inter, sans-serif.*did you mean "Inter"/);
  expect(() => set('a', { fontFamily: 'DejaVu Sans' })).toThrow(/fonts of the machine are not used/);
});

test('another family stands in for a character that the chosen one lacks', () => {
  expect(fontsOf('aλb', { fontFamily: 'serif' }).map(([name]) => name)).toEqual(['Lora', 'Inter', 'Lora']);
});

test('a character that no font has is a box, and is named once, with the fix', async () => {
  const warn = vi.fn();
  const own = await Typesetter.create({ warn });
  own.layout(request('Ελληνικά, Привет, Việt\t\u2003\u200d'));
  expect(warn).not.toHaveBeenCalled();
  expect(glyphsOf(own.layout(request('漢')))).toMatchObject([{ id: 0 }]);
  own.layout(request('漢漢'));
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/U\+6F22 "漢".*add a font file.*systemFonts/)]]);
});

test.each(['sans', 'serif', 'mono'])('the bounds of %s hold the ink, tightly', (fontFamily) => {
  const layout = set('jÅf\nQy', { fontFamily, fontSize: 50, fontStyle: 'italic', lineHeight: 0.8 });
  const inked = [...coverage(layout).entries()].filter(([, level]) => level > 0).map(([i]) => i);
  const [xs, ys] = [inked.map((i) => (i % 300) - 50), inked.map((i) => Math.floor(i / 300) - 50)];
  const { x, y, width, height } = layout.bounds;
  const margins = [
    Math.min(...xs) - Math.floor(x),
    Math.min(...ys) - Math.floor(y),
    Math.floor(x + width) - Math.max(...xs),
    Math.floor(y + height) - Math.max(...ys),
  ];
  for (const margin of margins) expect(margin).toBeOneOf([0, 1]);
});

test('a layout is plain data, which any typesetter makes and draws alike', async () => {
  const wanted = request('Office λ', { fontFamily: 'serif', fontWeight: 600 });
  const [maker, drawer] = await Promise.all([0, 1].map(() => Typesetter.create({ warn: () => {} })));
  const layout = structuredClone(maker.layout(wanted));
  expect(layout).toEqual(typesetter.layout(wanted));
  expect(Buffer.compare(coverage(layout, drawer), coverage(layout))).toBe(0);
});

test('the key changes with the picture, and not with spare width', () => {
  const changes = [
    {},
    { fontFamily: 'serif' },
    { fontSize: 21 },
    { fontWeight: 401 },
    { fontStyle: 'italic' },
    { lineHeight: 2 },
    { letterSpacing: 1 },
    { width: widthOf('one') },
    { width: 300, align: 'center' },
  ];
  expect(new Set(changes.map((more) => set('one two', more).key)).size).toBe(changes.length);
  expect(set('one two', { width: 300 }).key).toBe(set('one two').key);
});
