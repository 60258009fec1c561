import { expect, test } from 'vitest';
import { EditableText, wait } from '../../../src/index.ts';
import { glyphsOf, set } from '../../render/text/setting.ts';
import { record, run } from './desk.ts';

const focused = (stage, properties) =>
  (stage.keyFocus = stage.add(new EditableText({ id: 't', fontSize: 20, ...properties })));

/** The text with `|` at the cursor and `^` at the selection's other end. */
function marked({ text, cursorPosition, selectionBound }) {
  const cursor = cursorPosition ?? text.length;
  return [...text.split(''), '']
    .map((unit, at) => (at === cursor ? '|' : at === selectionBound ? '^' : '') + unit)
    .join('');
}

test.each([
  ['ae\u0301👨‍👩‍👧', 'Backspace ArrowLeft', 'a|e\u0301'],
  ['one two, three', 'Control+ArrowLeft Control+Shift+ArrowLeft', 'one |two, ^three'],
  ['one two', 'Control+Backspace', 'one |'],
  ['one two', 'Home Delete Shift+End', '^ne two|'],
  ['one two', 'Control+a X Enter', 'X\n|'],
  ['one two', 'Control+a ArrowLeft Backspace', '|one two'],
  ['0000\n0\n0000', 'ArrowUp ArrowUp', '0000|\n0\n0000'],
  ['ab\n\ncd', 'ArrowUp x Control+End', 'ab\nx\ncd|'],
  ['שלום', 'ArrowRight', 'שלו|ם'],
  ['aaa bbb', 'Control+Home End', 'aaa| bbb', { width: 50 }],
  ['ab', 'c d Enter', 'abc|', { maxLength: 3, singleLine: true }],
  ['a b', 'Control+ArrowLeft', '|a b', { passwordChar: '•' }],
  ['ab', 'x Backspace Shift+Home', '|ab^', { editable: false }],
  ['', 'Backspace ArrowUp End Control+x', '|'],
])('%j after %s is %j', (text, keys, expected, more = {}) => {
  run(function* ({ stage, keyboard }) {
    const field = focused(stage, { text, ...more });
    for (const key of keys.split(' ')) yield keyboard.press(key);
    expect(marked(field)).toBe(expected);
  });
});

test('the pointer focuses, and selects by character, word and line', () => {
  run(function* ({ stage, pointer }) {
    const field = stage.add(new EditableText({ text: 'one two three', fontFamily: 'monospace', fontSize: 20 }));
    yield pointer.moveTo([13, 10]);
    yield pointer.dragTo([61, 10]);
    expect([field.hasKeyFocus, field.selectedText]).toEqual([true, 'ne t']);
    yield pointer.doubleClick();
    expect(field.selectedText).toBe('two');
    yield pointer.click();
    expect(field.selectedText).toBe('one two three');
  });
});

test('a single line scrolls to its cursor, tells of edits and activates', () => {
  run(function* ({ stage, keyboard }) {
    const field = focused(stage, { singleLine: true, width: 60 });
    yield keyboard.type('a long line');
    const [scroll, log] = [field.scrollOffset, record([field], 'textInserted', 'textChanged', 'activate')];
    yield keyboard.type(' \n');
    expect(field.scrollOffset).toBeGreaterThan(scroll + 3);
    expect(field.cursorRect.x).toBeCloseTo(58);
    expect(log).toEqual(['t:textInserted', 't:textChanged', 't:activate']);
    yield keyboard.press('ArrowLeft');
    expect(field.cursorRect.x).toBeLessThan(55);
    yield keyboard.press('Home');
    expect(field.scrollOffset).toBe(0);
  });
});

test('a selection across directions has a box for each piece', () => {
  run(function* ({ stage }) {
    expect(focused(stage, { text: 'ab שלום' }).geometry.boxes({ start: 1, end: 5 })).toHaveLength(2);
    yield wait(1);
  });
});

test('the cursor blinks from the last key, and a password is never painted', () => {
  run(function* ({ stage, keyboard, paint }) {
    focused(stage, { passwordChar: '•', cursorBlink: 200 });
    const isLit = () => JSON.stringify(paint()).includes('"kind":"box"');
    yield keyboard.type('secret', 150);
    expect(isLit()).toBe(false);
    yield wait(50);
    expect(isLit()).toBe(true);
    const idsOf = (layout) => glyphsOf(layout).map(({ id }) => id);
    expect(idsOf(paint().items[0].items[0].layout)).toEqual(idsOf(set('••••••')));
    expect(JSON.stringify(paint())).not.toContain('secret');
  });
});
