import { Node } from '../../node.ts';
import {
  renamed,
  unused,
  type ClutterClass,
  type Convert,
  type Draft,
  type RenamedProperty,
} from '../clutter-class.ts';
import { color } from '../color.ts';
import { readFontName } from '../font-name.ts';
import { readMarkup } from '../markup.ts';
import type { Translator } from '../translator.ts';
import { enumeration, flag, translatable } from '../values.ts';
import { actorDefaults } from './actor.ts';

/** Clutter writes "none" or "the default" as a number that is out of range. */
const unless =
  (none: number, value: number | null): Convert =>
  (node) =>
    node.number === none ? value : node;

const codePoint: Convert = (node) => {
  const { number } = node;
  if (number === undefined || !Number.isInteger(number) || number < 0 || number > 0x10ffff) return node;
  return number === 0 ? null : String.fromCodePoint(number);
};

/** The properties that only editable text has. */
const editing: Readonly<Record<string, RenamedProperty>> = {
  activatable: renamed('activatable', flag),
  'cursor-color': renamed('cursorColor', color),
  'cursor-position': renamed('cursorPosition', unless(-1, null)),
  'cursor-size': renamed('cursorSize', unless(-1, 2)),
  'cursor-visible': renamed('cursorVisible', flag),
  editable: renamed('editable', flag),
  'max-length': renamed('maxLength', (node) => (node.number !== undefined && node.number <= 0 ? null : node)),
  'password-char': renamed('passwordChar', codePoint),
  selectable: renamed('selectable', flag),
  'selected-text-color': renamed('selectedTextColor', color),
  'selection-bound': renamed('selectionBound', unless(-1, null)),
  'selection-color': renamed('selectionColor', color),
  'single-line-mode': renamed('singleLine', flag),
};

/** A draft holds nodes for what the file says, and bare values for Clutter's defaults. */
const contentOf = (data: Draft[string]): unknown => (data instanceof Node ? data.content : data);

/** Turns marked-up text into spans. Editable text has no styles, and keeps only the words. */
function applyMarkup(draft: Draft, translator: Translator): void {
  const { text, fontSize, color } = draft;
  if (!(text instanceof Node) || text.string === undefined) return;
  const base = { fontSize: Number(contentOf(fontSize)), color: String(contentOf(color)) };
  const spans = translator.problems.attempt(text, (place) => readMarkup(text.string!, base, place)) ?? [];
  const isPlain = contentOf(draft.editable) || contentOf(draft.passwordChar);
  draft.text = text.derive(isPlain ? spans.map((span) => span.text).join('') : '');
  if (!isPlain) draft.spans = text.derive(spans);
}

/** A label is a plain Text. Clutter counts in code points, where a JSON scene has UTF-16 offsets. */
function finish(draft: Draft, node: Node, translator: Translator): void {
  const useMarkup = node.get('use-markup') ?? node.get('use_markup');
  if (useMarkup && flag(useMarkup, translator)) applyMarkup(draft, translator);
  const read = (name: string): unknown => contentOf(draft[name]);
  const characters = [...String(read('text') ?? '')];
  const maxLength = read('maxLength');
  if (typeof maxLength === 'number' && characters.length > maxLength)
    draft.text = characters.slice(0, maxLength).join('');
  if (!read('editable') && !read('passwordChar')) {
    for (const { name } of Object.values(editing)) delete draft[name];
    return;
  }
  for (const name of ['cursorPosition', 'selectionBound']) {
    const place = read(name);
    if (typeof place === 'number' && place > 0) draft[name] = characters.slice(0, place).join('').length;
  }
  draft.type = 'editableText';
  draft.editable ??= false;
  draft.reactive ??= false;
  draft.clip ??= Boolean(read('singleLine'));
  draft.cursorBlink = 0;
}

/** ClutterText. */
export const text: ClutterClass = {
  kind: 'actor',
  initial: {
    type: 'text',
    ...actorDefaults,
    color: '#000000',
    fontFamily: 'sans-serif',
    fontSize: 16,
    wrap: false,
    wrapMode: 'word',
  },
  properties: {
    ...editing,
    color: renamed('color', color),
    ellipsize: renamed('ellipsis', enumeration({ none: 'none', start: 'start', middle: 'middle', end: 'end' })),
    'font-description': readFontName,
    'font-name': readFontName,
    justify: renamed('justify', flag),
    'line-alignment': renamed('textAlign', enumeration({ left: 'start', center: 'center', right: 'end' })),
    'line-wrap': renamed('wrap', flag),
    'line-wrap-mode': renamed(
      'wrapMode',
      enumeration({ word: 'word', char: 'character', 'word-char': 'wordOrCharacter' }),
    ),
    text: renamed('text', translatable),
    'use-markup': unused,
  },
  finish,
};
