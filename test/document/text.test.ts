import { expect, test } from 'vitest';
import { readMarkup } from '../../src/document/clutter/markup.ts';
import { complaintsOf, errorsOf, play } from './play.ts';

const scene = (script, more = {}) => ({
  version: 1,
  params: { name: { type: 'string', default: '' } },
  actors: [{ type: 'text', id: 't', text: 'one two three', ...more }],
  script,
});
const label = (more) => [{ type: 'ClutterText', id: 't', ...more }];
const read = (markup) => readMarkup(markup, { fontSize: 10, color: '#000000' }, 'text');

test('the steps last as long as their parts take', () => {
  expect(play(scene([{ reveal: 't', gap: 100, partDuration: 300 }])).duration()).toBe(500);
  expect(
    play(
      scene([
        { typewrite: 't', gap: 10 },
        { conceal: 't', gap: 0, partDuration: 70 },
      ]),
    ).duration(),
  ).toBe(200);
});

test('easeParts moves the parts that it names', () => {
  const { actor } = play(scene([{ easeParts: 't', index: [0, -1], to: { rotation: 9 }, duration: 100 }]));
  expect(actor('t', 100).words.map(({ rotation }) => rotation)).toEqual([9, 0, 9]);
});

test('a bad pose is found before the scene plays', () => {
  expect(complaintsOf(scene([{ wait: 900 }, { reveal: 't', effect: { opacity: 2 } }]))).toEqual([
    expect.stringContaining('script[1].effect.opacity is 2'),
  ]);
});

test('a parameter in a span is plain text', () => {
  const { actor } = play(scene([], { spans: [{ text: '{{name}}', color: 'red' }] }), { name: '<b>&' });
  expect(actor('t').spans.map(({ text }) => text)).toEqual(['<b>&']);
});

test.each([
  [
    '<b>a<i>b</i></b>',
    [
      { text: 'a', fontWeight: 700 },
      { text: 'b', fontWeight: 700, fontStyle: 'italic' },
    ],
  ],
  ['&lt;&#65;&#x1F600;<!-- no --><![CDATA[<&>]]>', [{ text: '<A😀' }, { text: '<&>' }]],
  ['<big><u>a</u></big>', [{ text: 'a', fontSize: 12, underline: true }]],
  [`<span alpha="50%" fgcolor='red' size="12288">a</span>`, [{ text: 'a', color: '#ff000080', fontSize: 16 }]],
  [
    '<span font="Serif Bold 9" rise="3pt">a</span>',
    [{ text: 'a', fontFamily: 'Serif', fontWeight: 700, fontSize: 12, rise: 4 }],
  ],
  ['<span font_features="tnum, liga=0">a</span>', [{ text: 'a', fontFeatures: { tnum: 1, liga: 0 } }]],
])('reads %s', (markup, spans) => expect(read(markup)).toEqual(spans));

test.each([
  ['a < b', 'character 3: found "<"'],
  ['R&D', 'character 2: found "&", expected &amp;'],
  ['&#xD800;', 'character 1: found "&#xD800;"'],
  ['<b><i>a</b>', 'character 8: found </b>, expected </i>'],
  ['a<b>', 'character 2: <b> has no end'],
  ['<constructor>', 'found <constructor>, expected <span>'],
  ['<span colour="red">a</span>', 'character 7: <span> has no attribute "colour"'],
  ['<span weight="fat">a</span>', 'weight is "fat", expected 1 to 1000'],
])('refuses %s', (markup, message) => expect(() => read(markup)).toThrow(message));

test('ClutterText has markup only with use-markup, and its errors have a place in the file', () => {
  const text = '<big>a</big>';
  expect(play(label({ text })).actor('t').text).toBe(text);
  const marked = play(label({ text, 'use-markup': true, 'font-name': 'Sans 20px' })).actor('t');
  expect([marked.text, marked.spans]).toEqual(['', [{ text: 'a', fontSize: 24 }]]);
  expect(play(label({ text, 'use-markup': true, editable: true })).actor('t').text).toBe('a');
  expect(errorsOf(label({ text: '<b>', 'use-markup': true }))).toEqual([
    expect.stringMatching(/^a\.json:1:\d+: .*text has bad markup/),
  ]);
});

test("ClutterText's ways to break and cut lines are translated", () => {
  const written = { ellipsize: 'middle', justify: true, 'line-wrap-mode': 'PANGO_WRAP_WORD_CHAR' };
  const { ellipsis, justify, wrapMode } = play(label(written)).actor('t');
  expect([ellipsis, justify, wrapMode]).toEqual(['middle', true, 'wordOrCharacter']);
});
