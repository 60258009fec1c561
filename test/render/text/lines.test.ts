import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { glyphsOf, linesOf, set, widthOf } from './setting.ts';

/** Room for this many characters. */
const columns = (count) => ({ fontFamily: 'monospace', width: 12 * count + 0.1 });

test.each([
  ['between words', 'one two three four', 9, ['one two ', 'three ', 'four']],
  ['after spaces, which hang', 'abc      def', 3, ['abc      ', 'def']],
  ['after a hyphen', 'a well-kept one', 8, ['a well-', 'kept one']],
  ['not at a no-break space', 'go 10\u00a0km', 6, ['go ', '10\u00a0km']],
  ['inside a word that fits no line', 'a bcdefgh', 3, ['a ', 'bcd', 'efg', 'h']],
  ['never inside a cluster', 'x\u0301y\u0301', 0, ['x\u0301', 'y\u0301']],
  ['at each kind of newline', 'a\r\nb\rc\u2028\nd\n', 9, ['a', 'b', 'c', '', 'd', '']],
])('lines break %s', (_, text, count, lines) => {
  expect(linesOf(text, columns(count))).toEqual(lines);
});

test('a soft hyphen shows only where a line breaks at it', () => {
  const ids = (text, count) => glyphsOf(set(text, columns(count))).map(({ id }) => id);
  expect(ids('abc\u00addef', 5)).toEqual(ids('abc-\ndef', 5));
  expect(ids('abc\u00addef', 6)).toEqual(ids('abcdef', 6));
});

test('without wrap, only newlines break', () => {
  expect(linesOf('one two\nthree', { width: 10, wrap: false })).toEqual(['one two', 'three']);
});

test.each([
  ['left', 0],
  ['start', 0],
  ['center', 0.5],
  ['right', 1],
  ['end', 1],
])('%s alignment is within the width, or else the longest line', (align, share) => {
  const short = widthOf('ab');
  const left = (width) => set('ab  \nlonger', { align, width }).lines[0].runs[0].glyphs[0].x;
  expect(left(300)).toBeCloseTo(share * (300 - short));
  expect(left(null)).toBeCloseTo(share * (widthOf('longer') - short));
});

test('leading goes half above a line and half below', () => {
  const [tight, loose] = [1, 2].map((lineHeight) => set('a\nb', { lineHeight }));
  expect([tight.height, loose.height]).toEqual([expect.closeTo(40), expect.closeTo(80)]);
  expect(loose.lines[0].baseline - tight.lines[0].baseline).toBeCloseTo(10);
});

test('empty text is one line high', () => {
  expect(set('')).toMatchObject({ width: 0, minWidth: 0, height: set('a').height, bounds: { width: 0, height: 0 } });
});

test('the least width is that of the widest word', () => {
  expect(set('illiilli WWWW to').minWidth).toBeCloseTo(widthOf('WWWW'));
});

describe('any text at any width', () => {
  const piece = fc.constantFrom(
    ...'AV|office|W|i| | |  |-|\t|\n|\u00ad|e\u0301|אב|12|😀|漢|.|\u200b|\ud800'.split('|'),
  );
  const text = fc.array(piece, { maxLength: 25, size: 'max' }).map((pieces) => pieces.join(''));
  const style = fc.record({
    fontFamily: fc.constantFrom('sans', 'serif', 'mono'),
    letterSpacing: fc.constantFrom(0, 3, -1),
    width: fc.integer({ min: 0, max: 300 }),
  });
  const holds = (law) => fc.assert(fc.property(text, style, law), { seed: 1, numRuns: 200 });

  test('loses no character', () => {
    holds((text, style) => linesOf(text, style).join('') === text.replaceAll('\n', ''));
  });

  test('fits, if its widest word does', () => {
    holds((text, style) => {
      const { width, minWidth } = set(text, style);
      return width <= Math.max(style.width, minWidth) + 1e-3;
    });
  });

  test('breaks no further line at the width that it reports', () => {
    holds((text, style) => {
      const { width, lines } = set(text, style);
      return set(text, { ...style, width }).lines.length <= lines.length;
    });
  });
});
