import type { TextRequest } from '../../src/text/text-layout.ts';
import { bidiLevels } from './bidi.ts';
import type { Font } from './font.ts';
import { graphemeBoundaries } from './graphemes.ts';
import { OTHER_SCRIPT, scriptOf } from './scripts.ts';
import type { TextStyle, TextStyles } from './text-styles.ts';

/** A stretch that is shaped in one go: one style, font, script and direction. A tab is an item of its own. */
export interface Item {
  readonly start: number;
  readonly end: number;
  readonly style: TextStyle;
  readonly font: Font;
  readonly script: string;
  readonly level: number;
}

/** The text between two hard breaks, ready to shape. Offsets in it count UTF-16 units from its own start. */
export interface Paragraph {
  readonly text: string;
  /** Where it starts in the whole text. */
  readonly offset: number;
  /** That of its start. */
  readonly style: TextStyle;
  readonly rightToLeft: boolean;
  /** Where each grapheme cluster starts, and then the text's length. */
  readonly graphemes: readonly number[];
  /** The item that each offset belongs to. */
  readonly itemAt: readonly Item[];
}

const HARD_BREAK = /\r\n|[\n\v\f\r\u0085\u2028\u2029]|$/g;

/** Controls have no picture. Each becomes a zero-width character, so that offsets stay as they are. */
const CONTROL = /(?!\t)\p{Cc}/gu;

/** Splits text at its hard breaks. There is always one paragraph more than there are breaks. */
export function splitParagraphs(text: string, styles: TextStyles, direction: TextRequest['direction']): Paragraph[] {
  let offset = 0;
  return Array.from(text.matchAll(HARD_BREAK), ({ 0: separator, index }) => {
    const paragraph = itemize(text.slice(offset, index).replace(CONTROL, '\u2060'), offset, styles, direction);
    offset = index + separator.length;
    return paragraph;
  });
}

function itemize(text: string, offset: number, styles: TextStyles, direction: TextRequest['direction']): Paragraph {
  const { base, levels } = bidiLevels(text, direction);
  const graphemes = graphemeBoundaries(text);
  const clusters = graphemes.slice(1).map((end, index) => text.slice(graphemes[index], end));
  const scripts = clusters.map(scriptOf);
  const itemAt = new Array<Item>(text.length);

  let script = scripts.find((own) => own !== undefined) ?? OTHER_SCRIPT;
  let item: (Item & { end: number }) | undefined;
  for (const [index, cluster] of clusters.entries()) {
    const [start, end] = [graphemes[index], graphemes[index + 1]];
    const style = styles.at(offset + start);
    const font = style.fonts.fontFor(cluster);
    const level = levels[start];
    const besideTab = cluster === '\t' || text[start - 1] === '\t';
    script = scripts[index] ?? script;
    if (item?.font === font && item.style === style && item.script === script && item.level === level && !besideTab)
      item.end = end;
    else item = { start, end, style, font, script, level };
    itemAt.fill(item, start, end);
  }
  return { text, offset, style: styles.at(offset), rightToLeft: base === 1, graphemes, itemAt };
}
