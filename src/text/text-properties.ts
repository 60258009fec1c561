import type { PropertyTable, Values } from '../properties/property.ts';
import { fillType } from '../shapes/fill-type.ts';
import { boolean, choice, color, integerIn, length, nullable, number, numberIn, string } from '../values/types.ts';
import { fontFamily, fontFeatures, fontVariations } from './font-settings.ts';
import { spans } from './spans.ts';

/** What a Text has on top of an actor. */
export const TEXT_PROPERTIES = {
  text: { type: string, default: '', affects: 'layout', doc: 'What it says, as plain text.' },
  spans: { type: spans, default: [], affects: 'layout', doc: 'Pieces with styles of their own, which follow `text`.' },
  color: { type: fillType, default: 'black', doc: 'The colour of the letters, or a gradient over all its lines.' },
  fontFamily: {
    type: fontFamily,
    default: 'sans-serif',
    affects: 'layout',
    doc: 'Families and font files to try in turn, with commas between: `sans-serif`, `serif`, `monospace` or your own.',
  },
  fontSize: { type: length, default: 32, affects: 'layout', doc: 'The size of the font, in pixels.' },
  fontWeight: { type: numberIn(1, 1000), default: 400, affects: 'layout', doc: 'As in CSS: 400 is regular, 700 bold.' },
  fontStyle: { type: choice('normal', 'italic'), default: 'normal', affects: 'layout', doc: 'Upright or italic.' },
  fontVariations: { type: fontVariations, default: {}, affects: 'layout', doc: "A variable font's axes, by tag." },
  fontFeatures: {
    type: fontFeatures,
    default: {},
    affects: 'layout',
    doc: 'OpenType features by tag, such as `tnum` for figures of one width.',
  },
  lineHeight: {
    type: nullable(length),
    default: null,
    affects: 'layout',
    doc: "The distance between lines, as a multiple of the font's size. Null is the font's own.",
  },
  letterSpacing: { type: number, default: 0, affects: 'layout', doc: 'Pixels added between letters.' },
  textAlign: {
    type: choice('start', 'end', 'left', 'center', 'right'),
    default: 'start',
    doc: "Where lines lie in the box. `start` and `end` follow the text's direction.",
  },
  justify: {
    type: boolean,
    default: false,
    doc: "Whether each line but a paragraph's last is stretched to the width.",
  },
  verticalAlign: {
    type: choice('top', 'center', 'bottom'),
    default: 'top',
    doc: 'Where the lines lie in a box of another height than theirs.',
  },
  direction: {
    type: choice('auto', 'ltr', 'rtl'),
    default: 'auto',
    affects: 'layout',
    doc: "The paragraphs' direction. With `auto`, each takes that of its first letter.",
  },
  wrap: { type: boolean, default: true, affects: 'layout', doc: 'Whether lines break to fit the width.' },
  wrapMode: {
    type: choice('wordOrCharacter', 'word', 'character'),
    default: 'wordOrCharacter',
    affects: 'layout',
    doc: 'Where lines may break. By default a word breaks only if it is wider than a line.',
  },
  maxLines: { type: nullable(integerIn(1)), default: null, affects: 'layout', doc: 'The most lines that it shows.' },
  ellipsis: {
    type: choice('auto', 'none', 'start', 'middle', 'end'),
    default: 'auto',
    affects: 'layout',
    doc: 'Where … stands for what does not fit. `auto` is `end` with `maxLines` or `shrinkToFit`, and otherwise `none`.',
  },
  shrinkToFit: {
    type: boolean,
    default: false,
    affects: 'layout',
    doc: 'Whether the letters get smaller until they fit the width, the height and `maxLines`.',
  },
  minFontSize: { type: length, default: 8, affects: 'layout', doc: 'The least size that `shrinkToFit` goes down to.' },
  stroke: { type: nullable(color), default: null, doc: 'The colour of an outline round the letters. Null is none.' },
  strokeWidth: { type: length, default: 2, doc: "How far the outline reaches beyond a letter's edge." },
  underline: { type: boolean, default: false, doc: 'Whether a line runs under the letters.' },
  strikethrough: { type: boolean, default: false, doc: 'Whether a line runs through the letters.' },
  visibleCharacters: {
    type: nullable(length),
    default: null,
    doc: 'How many characters are painted, spaces included; the rest keep their room. Null is all.',
  },
  typingCursor: {
    type: boolean,
    default: false,
    doc: 'Whether a bar follows the last character painted, while `visibleCharacters` is set.',
  },
} as const satisfies PropertyTable;

export type TextValues = Values<typeof TEXT_PROPERTIES>;
