import { visualOrder } from './bidi.ts';
import type { Item, Paragraph } from './paragraph.ts';
import { OTHER_SCRIPT } from './scripts.ts';
import { type ShapedRun, shapeRun } from './shape-run.ts';
import type { TextStyle } from './text-styles.ts';

/** A part of a paragraph, shaped as a line of its own. */
export interface ShapedLine {
  readonly start: number;
  /** After the spaces that hang, which have no glyphs. */
  readonly end: number;
  /** From left to right. */
  readonly runs: readonly ShapedRun[];
  readonly width: number;
}

/** The part of a line that an ellipsis stands for. It may be empty. */
export interface Omission {
  readonly from: number;
  readonly to: number;
}

const SOFT_HYPHEN = '\u00ad';
const SPACES_PER_TAB = 8;

/** UTF-16 units that hold the five characters of context that HarfBuzz looks at. */
const CONTEXT = 10;

const ALONE = { before: '', after: '' };

/** Whether a character takes no room at the end of a line: any space that a line may break after. */
export const hangs = (character: string): boolean =>
  /[\t \u1680\u2000-\u2006\u2008-\u200b\u205f\u3000]/.test(character);

/** The advance of a tab that is `x` pixels into its line. As in CSS, a stop that is very near is passed over. */
export function tabAdvance({ fonts, fontSize, letterSpacing }: TextStyle, x: number): number {
  const space = fonts.primary.spaceWidth * fontSize + letterSpacing;
  const interval = space * SPACES_PER_TAB;
  return interval > 0 ? Math.ceil((x + space / 2) / interval) * interval - x : 0;
}

/** Shapes from `start` to `end` afresh, so that no ligature or kerning reaches over a line break. */
export function shapeLine(paragraph: Paragraph, start: number, end: number, omitted?: Omission): ShapedLine {
  const { text, itemAt } = paragraph;
  let visibleEnd = end;
  while (visibleEnd > start && hangs(text[visibleEnd - 1])) visibleEnd--;

  const runs: ShapedRun[] = [];
  let width = 0;
  const add = (run: ShapedRun): void => {
    if (run.glyphs.length > 0) runs.push(run);
    width += run.width;
  };
  const addText = (first: number, last: number): void => {
    for (let from = first; from < last; from = itemAt[from].end) {
      const item = itemAt[from];
      const to = Math.min(item.end, last);
      const context = { before: text.slice(Math.max(0, from - CONTEXT), from), after: text.slice(to, to + CONTEXT) };
      add(text[from] === '\t' ? shapeTab(item, width) : shapeRun(item, text.slice(from, to), from, context));
    }
  };
  addText(start, omitted?.from ?? visibleEnd);
  if (omitted) {
    add(shapeEllipsis(paragraph, omitted, omitted.from > start && omitted.to < visibleEnd));
    addText(omitted.to, visibleEnd);
  } else if (end < text.length && text[end - 1] === SOFT_HYPHEN) {
    const item = itemAt[end - 1];
    add(shapeRun({ ...item, font: item.style.fonts.fontFor('-') }, '-', end - 1, ALONE));
  }

  // Letter spacing goes between letters only, or centred and right-aligned lines would sit to the left.
  const ordered = visualOrder(runs);
  return { start, end, runs: ordered, width: Math.max(0, width - (ordered.at(-1)?.trailingSpacing ?? 0)) };
}

/** It has the style of the first character left out. At either end of a line it follows the paragraph's direction. */
function shapeEllipsis(
  { itemAt, style: own, rightToLeft }: Paragraph,
  { from, to }: Omission,
  inside: boolean,
): ShapedRun {
  const { style } = itemAt[from] ?? itemAt.at(-1) ?? { style: own };
  const level = inside ? Math.min(itemAt[from - 1].level, itemAt[to].level) : Number(rightToLeft);
  const item = { start: from, end: to, style, font: style.fonts.fontFor('…'), script: OTHER_SCRIPT, level };
  return shapeRun(item, '…', from, ALONE);
}

/** A tab is a space, stretched. */
function shapeTab(item: Item, x: number): ShapedRun {
  const space = shapeRun(item, ' ', item.start, ALONE);
  const advance = tabAdvance(item.style, x);
  return { ...space, glyphs: [{ ...space.glyphs[0], advance }], width: advance, trailingSpacing: 0 };
}
