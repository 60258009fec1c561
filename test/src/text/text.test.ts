import { expect, test } from 'vitest';
import { toTicks } from '../../../src/time/ticks.ts';
import { Counter, EditableText, Text, wait } from '../../../src/index.ts';
import { wordRanges } from '../../../src/text/segments.ts';
import { project } from '../../../src/values/homography.ts';
import { run } from '../input/desk.ts';

const said = (parts) => parts.map(({ text }) => text);

/** Each glyph that is painted, with its place on the stage. */
const glyphsIn = ({ items }) =>
  items
    .filter(({ kind }) => kind === 'text')
    .flatMap(({ layout, matrix, opacity, color }) =>
      layout.lines
        .flatMap(({ runs }) => runs.flatMap(({ glyphs }) => glyphs))
        .filter(({ ink }) => ink.width > 0)
        .map(({ id, cluster, x, y }) => ({ id, cluster, opacity, color, ...project(matrix, x, y) })),
    );
const shapes = (list) => glyphsIn(list).map(({ id, x, y }) => `${id} ${x.toFixed(3)} ${y.toFixed(3)}`);

const withText = (properties, script) =>
  run(function* ({ stage, paint }) {
    yield wait(1);
    const result = script(stage.add(new Text({ fontSize: 20, ...properties })), paint);
    if (script.constructor.name === 'GeneratorFunction') yield* result;
  });

test.each([
  ['“Well-known,” she said — twice.', ['“Well-known,”', 'she', 'said', '—', 'twice.']],
  ['costs $4.50\nnow', ['costs', '$4.50', 'now']],
  ['你好，「世界」。', ['你好，', '「世界」。']],
  [' \n', []],
])('the words of %j keep their punctuation', (text, words) => {
  expect(wordRanges(text).map(({ start, end }) => text.slice(start, end))).toEqual(words);
});

test('parts are graphemes, words and laid-out lines, and keep their identity', () =>
  withText({ text: 'e\u0301a one\ntwo' }, (text) => {
    expect(said(text.characters).slice(0, 3)).toEqual(['e\u0301', 'a', 'o']);
    expect(said(text.lines).map((line) => line.trim())).toEqual(['e\u0301a one', 'two']);
    const [first] = text.words;
    text.text = 'new';
    expect(text.words[0]).toBe(first);
    expect(said(text.words)).toEqual(['new']);
  }));

test.each(['office AVATAR', 'مرحبا بالعالم', 'one שלום עולם two'])('splitting %s moves and changes no glyph', (words) =>
  withText({ text: words, width: 90 }, (text, paint) => {
    const whole = paint();
    const parts = [...text.lines, ...text.words, ...text.characters];
    expect(paint()).toEqual(whole);
    for (const part of parts) part.opacity = 0.5;
    expect(shapes(paint())).toEqual(shapes(whole));
    expect(new Set(glyphsIn(paint()).map(({ opacity }) => opacity))).toEqual(new Set([0.125]));
  }),
);

test('right-to-left words come in reading order', () =>
  withText({ text: 'שלום עולם' }, ({ words }) => expect(words[0].box.x).toBeGreaterThan(words[1].box.x)));

test("a character's pose is applied inside its word's, about its own centre", () =>
  withText({ text: 'ab cd' }, (text, paint) => {
    const [before, { box }] = [glyphsIn(paint()), text.characters[2]];
    text.words[1].translateY = 10;
    text.characters[2].scale = 2;
    const after = glyphsIn(paint());
    expect(after.slice(0, 2)).toEqual(before.slice(0, 2));
    expect(after[2].x).toBeCloseTo(2 * before[2].x - (box.x + box.width / 2));
    expect(after[2].y).toBeCloseTo(2 * before[2].y - (box.y + box.height / 2) + 10);
    expect(after[3].y).toBeCloseTo(before[3].y + 10);
  }));

test('reveal() hides at once, staggers, and ends as the unsplit text, also after conceal()', () =>
  withText({ text: 'one two three' }, function* (text, paint) {
    const whole = paint();
    yield text.conceal({ by: 'character', effect: 'pop' });
    expect(paint().items).toEqual([]);
    const effect = { opacity: 0, rotation: 20, color: 'red' };
    const task = text.reveal({ effect, gap: 100, partDuration: 200, delay: 50, easing: 'linear' });
    expect(paint().items).toEqual([]);
    yield wait(200);
    expect(text.words.map(({ opacity }) => opacity)).toEqual([0.75, 0.25, 0]);
    yield task;
    expect(paint()).toEqual(whole);
  }));

test("reveal()'s duration is that of the whole, and keeps the proportions", () =>
  withText({ text: 'one two three' }, function* (text) {
    text.reveal({ effect: 'fade', gap: 100, partDuration: 200, duration: 800, easing: 'linear' });
    yield wait(300);
    expect(text.words.map(({ opacity }) => opacity)).toEqual([0.75, 0.25, 0]);
    for (const words of ['', 'a', 'a b c d e f g h']) {
      const start = text.scope.clock.now;
      yield text.set({ text: words }).reveal({ duration: 1000 });
      expect(text.scope.clock.now - start).toBe(toTicks(1000));
    }
  }));

test('typewrite() shows one grapheme for each gap, where it will stay', () =>
  withText({ text: 'ab e\u0301z', width: 200, textAlign: 'center' }, function* (text, paint) {
    const whole = paint();
    const task = text.typewrite({ gap: 100 });
    yield wait(299);
    expect(shapes(paint())).toEqual(shapes(whole).slice(0, 2));
    yield wait(101);
    expect(shapes(paint())).toEqual(shapes(whole).slice(0, -1));
    yield task;
    expect(paint()).toEqual(whole);
  }));

test('destroying a text ends the animations of its parts', () =>
  withText({ text: 'one' }, function* (text) {
    const task = text.words[0].ease({ opacity: 0 }, 1000);
    yield wait(10);
    text.destroy();
    yield wait(10);
    expect(task.isDone).toBe(true);
  }));

test('markup in text or in a span is shown as it is', () =>
  withText({ text: '<b>', spans: [{ text: '&amp;' }] }, (text) => expect(said(text.words)).toEqual(['<b>&amp;'])));

test('a coloured span keeps the kerning, and its colour can be eased', () =>
  withText({ text: 'AVA' }, function* (text, paint) {
    const whole = paint();
    text.set({ text: '', spans: ['A', { text: 'V', color: '#000' }, 'A'] });
    text.ease({ spans: ['A', { text: 'V', color: '#c80000' }, 'A'] }, { duration: 100, easing: 'linear' });
    yield wait(50);
    expect(shapes(paint())).toEqual(shapes(whole));
    expect(glyphsIn(paint()).map(({ color }) => color.r)).toEqual([0, 100, 0]);
  }));

test('every outline is painted before any letter', () =>
  withText({ spans: ['a', { text: 'b', color: 'red' }], stroke: 'blue' }, (_, paint) =>
    expect(paint().items.map(({ stroke }) => Boolean(stroke))).toEqual([true, true, false, false]),
  ));

test('one gradient runs through all the parts', () =>
  withText({ text: 'one two', color: 'linear-gradient(90deg, red, blue)' }, (text, paint) => {
    const [{ gradient }] = paint().items;
    text.words[1].opacity = 0.5;
    expect(gradient.stops).toHaveLength(2);
    expect(paint().items.map((item) => item.gradient)).toEqual([gradient, gradient]);
  }));

test('verticalAlign places the lines in a set height', () =>
  withText({ text: 'a', height: 100, lineHeight: 1, verticalAlign: 'bottom' }, (text) => {
    expect(text.lines[0].box.y).toBe(80);
    text.verticalAlign = 'center';
    expect(text.lines[0].box.y).toBe(40);
  }));

const LONG = 'A headline that is far too long for its box';

test.each([{ wrap: false }, { maxLines: 2 }, { height: 50 }])('shrinkToFit finds the largest size for %j', (limit) =>
  withText({ text: LONG, fontSize: 60, width: 220, shrinkToFit: true, ...limit }, (text) => {
    const size = text.fittedFontSize;
    expect([size < 60, text.isTruncated]).toEqual([true, false]);
    text.fontSize = size;
    expect(text.fittedFontSize).toBe(size);
    text.fontSize = size + 0.125;
    expect(text.fittedFontSize).toBeCloseTo(size);
  }),
);

test('below minFontSize, and past the height, text is cut', () =>
  withText({ text: LONG, width: 100, height: 45, lineHeight: 1, shrinkToFit: true, minFontSize: 18 }, (text) => {
    expect([text.fittedFontSize, text.lines.length, text.isTruncated]).toEqual([18, 2, true]);
  }));

test('an axis eases from its resting value', () =>
  withText({ text: 'a' }, function* (text) {
    text.ease({ fontVariations: { wdth: 50 } }, { duration: 100, easing: 'linear' });
    yield wait(50);
    expect(text.fontVariations).toEqual({ wdth: 75 });
  }));

test.each([
  [{ value: 1234567.891, decimals: 2, prefix: '$' }, '$1,234,567.89'],
  [{ value: -1234.5, decimals: 1, groupSeparator: '.', decimalSeparator: ',', suffix: ' €' }, '−1.234,5 €'],
  [{ value: -0.2 }, '0'],
  [{ value: 7, minDigits: 3 }, '007'],
  [{ value: 1e21, groupSeparator: '' }, `1${'0'.repeat(21)}`],
])('a counter of %j says %s', (properties, expected) =>
  run(function* () {
    yield wait(0);
    expect(new Counter(properties).formatted).toBe(expected);
  }),
);

test('a counter counts, in figures of one width', () =>
  run(function* ({ stage }) {
    const counter = stage.add(new Counter({ value: 111 }));
    const { width } = counter;
    counter.ease({ value: 889 }, { duration: 100, easing: 'linear' });
    yield wait(50);
    expect([said(counter.words), counter.width]).toEqual([['500'], width]);
  }));

test('bad input is named, with the fix', () =>
  withText({ id: 't', text: 'a' }, (text) => {
    expect(() => (text.spans = ['a', { text: 'b', colour: 'red' }])).toThrow(
      /spans\[1\] has no property "colour".*color/,
    );
    expect(() => (text.spans = [{ text: 'b', fontSize: -1 }])).toThrow('spans[0].fontSize is -1');
    expect(() => text.reveal({ by: 'words' })).toThrow(/Text "t": reveal\(\): by is "words".*word/);
    expect(() => text.words[0].ease({ x: 1 })).toThrow('word 0 of Text "t" has no property "x"');
    expect(() => new EditableText({ spans: ['a'] })).toThrow('one style');
  }));
