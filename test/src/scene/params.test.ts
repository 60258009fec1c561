import { expect, test } from 'vitest';
import { defineScene } from 'kinora';
import { paramsFromText } from '../../../src/scene/params.ts';
import { open } from '../../support/playback.ts';

const SPECS = {
  title: { type: 'string', default: 'Hello' },
  count: { type: 'integer', default: 3, min: 1, max: 9 },
  dark: { type: 'boolean', default: true },
  tint: { type: 'color', default: '#f80' },
  side: { type: 'choice', choices: ['left', 'right'], default: 'left' },
  rows: { type: 'json', default: [1] },
};

/** The parameters that `play` is given. */
function seen(params, specs = SPECS) {
  let values;
  open(defineScene({ params: specs, play: (context) => void (values = context.params) }), { params });
  return values;
}

test('given values replace defaults, even empty and false ones', () => {
  expect(seen({ title: '', dark: false })).toEqual({ ...seen({}), title: '', dark: false });
  expect(seen({})).toEqual({ title: 'Hello', count: 3, dark: true, tint: '#f80', side: 'left', rows: [1] });
});

test('text takes the declared type', () => {
  const texts = { title: '007', count: '7', dark: 'no', rows: '[{"a": 1}]' };
  expect(paramsFromText(SPECS, texts)).toEqual({ title: '007', count: 7, dark: false, rows: [{ a: 1 }] });
});

const TABLE = {
  data: {
    type: 'json',
    default: [
      { label: 'a', value: 1, note: 'n' },
      { label: 'b', value: '2', extra: null },
    ],
  },
  free: { type: 'json', default: null },
};

test('json may have more keys than its default, and a null allows anything', () => {
  const given = { data: [{ label: 'c', value: 3, more: 1, extra: [4] }], free: { any: 'thing' } };
  expect(seen(given, TABLE)).toEqual(given);
});

test.each([
  [{ label: 'c' }, '(value is {"label":"c"}, expected a list)'],
  [[{ label: 7, value: 1 }], '(value[0].label is 7, expected a string)'],
  [[{ label: 'c', value: null }], '(value[0].value is null, expected a number or a string)'],
  [[{ lable: 'c', value: 1 }], '(value[0] has "lable" and no "label", expected that key)'],
])('json must have the shape of its default: %j', (data, message) => {
  expect(() => seen({ data }, TABLE)).toThrow(message);
});

test('one instance cannot change what the next is given', () => {
  seen({}).rows.push(2);
  expect(seen({}).rows).toEqual([1]);
});

test.each([
  [{ titel: 'x' }, 'the scene has no parameter "titel"'],
  [{ constructor: 'x' }, 'the scene has no parameter "constructor"'],
  [{ count: '10' }, '"count" is 10, expected a whole number, 1 to 9'],
  [{ count: '' }, '"count" is ""'],
  [{ dark: 'maybe' }, 'expected true or false'],
  [{ tint: 'ff8800' }, 'write "#ff8800"'],
  [{ side: 'rigt' }, 'did you mean "right"'],
  [{ rows: '[1,' }, 'expected JSON'],
])('%j is refused', (texts, message) => {
  expect(() => seen(paramsFromText(SPECS, texts))).toThrow(message);
});

test.each([
  ['Hello', 'params.p is "Hello"'],
  [{ type: 'colour' }, 'did you mean "color"'],
  [{ type: 'number', default: 5, max: 1 }, 'params.p.default is 5'],
  [{ type: 'choice', choices: [] }, 'expected a list of strings'],
  [{ type: 'string' }, 'has no default, so it must be given'],
])('the declaration %j is not enough', (p, message) => {
  expect(() => seen({}, { p })).toThrow(message);
});
