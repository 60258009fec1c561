import { describe, expect, test } from 'vitest';
import { graphemeBoundaries } from '../../../render/text/graphemes.ts';
import { glyphsOf, runsOf, set, widthOf } from './setting.ts';

const ids = (text, more) => glyphsOf(set(text, more)).map(({ id }) => id);

test.each(['sans-serif', 'serif'])('%s is kerned', (fontFamily) => {
  const width = (text) => widthOf(text, { fontFamily });
  expect(width('AV')).toBeLessThan(width('A') + width('V') - 0.5);
});

test('each monospace character is 0.6 em wide, and a tab stops at every eighth', () => {
  const glyphs = glyphsOf(set('iW\tx', { fontFamily: 'monospace' }));
  expect(glyphs.map(({ x }) => x)).toEqual([0, 12, 24, 96].map((x) => expect.closeTo(x, 1)));
});

test('lengths are in proportion to the size, since nothing is hinted', () => {
  expect(widthOf('Hamburg', { fontSize: 7.3 }) * 100).toBeCloseTo(widthOf('Hamburg', { fontSize: 730 }), 6);
});

test('a ligature stands for its first character, and letter spacing undoes it', () => {
  expect(glyphsOf(set('fin', { fontFamily: 'serif' })).map(({ cluster }) => cluster)).toEqual([0, 2]);
  expect(ids('fin', { fontFamily: 'serif', letterSpacing: 1 })).toHaveLength(3);
});

test('letter spacing goes between clusters only', () => {
  expect(widthOf('Hx\u0301H', { letterSpacing: 5 }) - widthOf('Hx\u0301H')).toBeCloseTo(10);
});

test('an accent looks the same composed or not', () => {
  expect(ids('Vie\u0323\u0302t')).toEqual(ids('Vi\u1ec7t'));
});

test('controls and invisible characters take no room', () => {
  expect(ids('a\0\u200b\ufeff\x1bb')).toEqual(ids('ab'));
});

test('clusters are found alike on both sides of each window of a long text', () => {
  const text = `${'a👩‍👩‍👧e\u0301🇳🇱🇧🇪'.repeat(60)}x${'\u0301'.repeat(600)}y`;
  const starts = Array.from(new Intl.Segmenter('en').segment(text), ({ index }) => index);
  expect(graphemeBoundaries(text)).toEqual([...starts, text.length]);
});

describe('bidirectional text', () => {
  const leftToRight = (text) =>
    glyphsOf(set(text))
      .toSorted((a, b) => a.x - b.x)
      .map(({ cluster }) => cluster);

  test.each([
    ['a word inside a left-to-right line', 'a אבג b', [0, 1, 4, 3, 2, 5, 6]],
    ['a number inside a right-to-left line', 'אב 12 ג', [6, 5, 3, 4, 2, 1, 0]],
    ['an emoji between right-to-left letters', 'א😀ב', [3, 1, 0]],
    ['an override', '\u202eabc', [3, 2, 1]],
  ])('puts %s in order', (_, text, clusters) => {
    expect(leftToRight(text)).toEqual(clusters);
  });

  test('mirrors brackets', () => {
    const [left, , right] = ids('א(ב)').slice(0, 3);
    expect([left, right]).toEqual(ids('()'));
  });

  test('marks the direction of each run', () => {
    expect(runsOf(set('aאb')).map(({ rightToLeft }) => rightToLeft)).toEqual([false, true, false]);
  });

  test('starts each paragraph on its own side', () => {
    const [latin, hebrew] = set('abc\nאבג', { width: 200 }).lines;
    expect(latin.box.x).toBe(0);
    expect(hebrew.box.x + hebrew.box.width).toBeCloseTo(200);
    expect(set('אבג', { width: 200, align: 'end' }).lines[0].box.x).toBe(0);
  });
});
