import { expect, test } from 'vitest';
import { loadSkia } from '../../../render/assets/skia.ts';
import { selectGlyphs } from '../../../src/text/select-glyphs.ts';
import { glyphsOf, linesOf, runsOf, set, typesetter, widthOf } from './setting.ts';

const skia = await loadSkia();
const ids = (layout) => glyphsOf(layout).map(({ id }) => id);

test('a span that changes no font cuts the runs and moves no glyph', () => {
  const layout = set('AVAVA', {
    spans: [
      { start: 1, end: 4 },
      { start: 2, end: 3 },
    ],
  });
  expect(runsOf(layout).map(({ span }) => span)).toEqual([-1, 0, 1, 0, -1]);
  expect(glyphsOf(layout)).toEqual(glyphsOf(set('AVAVA')));
});

test('overlapping spans add up, and the largest sets the line', () => {
  const layout = set('ab', {
    spans: [
      { start: 0, end: 2, fontSize: 40 },
      { start: 1, end: 2, fontWeight: 700 },
    ],
  });
  expect(runsOf(layout)[1]).toMatchObject({ fontSize: 40, font: expect.stringContaining('700') });
  expect(layout.height).toBe(set('a', { fontSize: 40 }).height);
  const { underlineOffset, strikeOffset, underlineThickness } = runsOf(layout)[0].metrics;
  expect([underlineOffset, strikeOffset, underlineThickness].map(Math.sign)).toEqual([1, -1, 1]);
});

test('a feature makes digits equally wide', () => {
  expect(widthOf('11')).not.toBe(widthOf('00'));
  expect(widthOf('11', { fontFeatures: { tnum: 1 } })).toBe(widthOf('00', { fontFeatures: { tnum: 1 } }));
});

const sevenWide = { fontFamily: 'mono', width: 7.5 * widthOf('a', { fontFamily: 'mono' }) };

test.each([
  ['abcdefghijk', { wrap: false, ellipsis: 'end' }, 'abcdef…'],
  ['abcdefghijk', { wrap: false, ellipsis: 'start' }, '…fghijk'],
  ['abcdefghijk', { wrap: false, ellipsis: 'middle' }, 'abc…ijk'],
  ['abcde ghijk', { maxLines: 1, ellipsis: 'end' }, 'abcde…'],
  ['one two three four', { maxLines: 2, ellipsis: 'end' }, 'one two\nthree…'],
  ['a\nb', { maxLines: 1, ellipsis: 'end' }, 'a…'],
  ['a\nb', { maxLines: 1 }, 'a'],
  ['a\n', { maxLines: 1, ellipsis: 'end' }, 'a'],
])('%j with %j shows %j', (text, more, shown) => {
  expect(ids(set(text, { ...sevenWide, ...more }))).toEqual(ids(set(shown, sevenWide)));
});

test.each([
  ['word', ['ab ', 'cdefghijk ', 'l']],
  ['char', ['ab cdef', 'ghijk l']],
  ['word-char', ['ab ', 'cdefghi', 'jk l']],
])('wrapping by %s', (wrapMode, lines) => {
  expect(linesOf('ab cdefghijk l', { ...sevenWide, wrapMode })).toEqual(lines);
});

test('justified lines reach the edge, all but the last', () => {
  const { lines } = set('a b c def g', { ...sevenWide, justify: true });
  const ends = lines.map(({ runs }) => runs.at(-1).glyphs.at(-1)).map(({ x, advance }) => x + advance);
  expect(ends[0]).toBeCloseTo(sevenWide.width);
  expect(ends[1]).toBeCloseTo(widthOf('def g', sevenWide));
});

test('a base direction moves the start, and the closing punctuation', () => {
  const layout = set('Hi!', { direction: 'rtl', width: 100 });
  expect(glyphsOf(layout).map(({ cluster }) => cluster)).toEqual([2, 0, 1]);
  expect(layout.lines[0].box.x).toBeCloseTo(100 - layout.width);
});

test('a selection of glyphs has its own key and bounds', () => {
  const whole = set('HH');
  const [first, second] = [0, 1].map((offset) => selectGlyphs(whole, ({ cluster }) => cluster === offset));
  expect(new Set([whole.key, first.key, second.key]).size).toBe(3);
  expect(first.bounds.x + first.bounds.width).toBeLessThan(second.bounds.x);
});

function pixelsOf(layout, color, stroke) {
  const context = skia.createCanvas(140, 140).getContext('2d');
  typesetter.draw(context, layout, color, stroke);
  return (x, y) => [...context.getImageData(Math.floor(x), Math.floor(y), 1, 1).data];
}

test('a stroke lies outside the letter, and leaves a transparent one hollow', () => {
  const layout = set('I', { fontSize: 100 });
  const { x, width } = layout.bounds;
  const across = (a) => {
    const at = pixelsOf(layout, { r: 255, g: 0, b: 0, a }, { width: 4, color: { r: 0, g: 0, b: 255, a: 1 } });
    return [-6, -2, 2, width / 2].map((offset) => at(x + offset, 60));
  };
  const [none, red, blue] = [
    [0, 0, 0, 0],
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ];
  expect(across(1)).toEqual([none, blue, red, red]);
  expect(across(0)).toEqual([none, blue, none, none]);
});

test('an emoji keeps its colours in black text', () => {
  const [red, green, blue] = pixelsOf(set('🟩', { fontSize: 100 }), { r: 0, g: 0, b: 0, a: 1 })(60, 60);
  expect(green).toBeGreaterThan(Math.max(red, blue) + 30);
});
