import type { PropertyTable } from '../../properties/property.ts';
import { spans } from '../../text/spans.ts';
import { milliseconds } from '../../time/timing.ts';
import { boolean, color, integerIn, length, nullable, string } from '../../values/types.ts';
import type { ValueType } from '../../values/value-type.ts';
import { PAINT_PROPERTIES } from '../../paint/paint-properties.ts';
import { INPUT_PROPERTIES } from '../input-properties.ts';
import { graphemesOf } from '../../text/segments.ts';

const character: ValueType<string> = {
  ...string,
  expected: 'one character',
  read: (input) => (typeof input === 'string' && graphemesOf(input).length === 1 ? input : undefined),
};

const noSpans: typeof spans = {
  ...spans,
  expected: 'an empty list, since editable text has one style',
  read: (input) => (Array.isArray(input) && input.length === 0 ? [] : undefined),
};

const offset = nullable(integerIn(0));

/** What editable text has on top of plain text. */
export const EDITABLE_PROPERTIES = {
  reactive: { ...INPUT_PROPERTIES.reactive, default: true },
  clip: { ...PAINT_PROPERTIES.clip, default: true },
  spans: { type: noSpans, default: [], doc: 'Always empty: editable text has one style.' },
  editable: { type: boolean, default: true, doc: 'Whether keys change the text.' },
  selectable: { type: boolean, default: true, doc: 'Whether the pointer and keys select.' },
  activatable: { type: boolean, default: true, doc: 'Whether Enter in a single line emits `activate`.' },
  singleLine: {
    type: boolean,
    default: false,
    affects: 'layout',
    doc: 'Whether it is one line that scrolls to keep the cursor in view.',
  },
  maxLength: {
    type: nullable(integerIn(0)),
    default: null,
    doc: 'The most characters that typing and `insertText()` may bring it to.',
  },
  passwordChar: {
    type: nullable(character),
    default: null,
    affects: 'layout',
    doc: 'What is shown in place of each character.',
  },
  cursorPosition: { type: offset, default: null, doc: "The cursor's UTF-16 offset in the text. Null is the end." },
  selectionBound: {
    type: offset,
    default: null,
    doc: "The offset of the selection's other end. Null selects nothing.",
  },
  cursorVisible: { type: boolean, default: true, doc: 'Whether the cursor shows while it has the key focus.' },
  cursorSize: { type: length, default: 2, affects: 'layout', doc: "The cursor's width." },
  cursorBlink: {
    type: milliseconds,
    default: 1000,
    doc: 'The milliseconds of one blink, on and then off. With 0 it is steady.',
  },
  cursorColor: { type: nullable(color), default: null, doc: "The cursor's colour. Null is the text's." },
  selectionColor: { type: color, default: '#3584e466', doc: 'The colour behind selected text.' },
  selectedTextColor: { type: nullable(color), default: null, doc: "The colour of selected text. Null is the text's." },
} as const satisfies PropertyTable;
