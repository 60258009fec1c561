import type { Paragraph } from './paragraph.ts';
import { hangs, type ShapedLine, shapeLine } from './shape-line.ts';

/** Where a line's ellipsis goes. */
export type EllipsisPlace = 'start' | 'middle' | 'end';

/**
 * The part of a paragraph from `start` to `end` as one line, with an ellipsis and as many whole grapheme clusters as
 * fit `limit`. The ellipsis stays even if nothing fits.
 */
export function ellipsize(
  paragraph: Paragraph,
  { start, end }: Pick<ShapedLine, 'start' | 'end'>,
  place: EllipsisPlace,
  limit: number,
): ShapedLine {
  const { text, graphemes } = paragraph;
  const edges = graphemes.filter((offset) => offset >= start && offset <= end);
  const keeping = (count: number): ShapedLine => {
    const before = { start: 0, middle: Math.ceil(count / 2), end: count }[place];
    let [from, to] = [edges[before], edges[edges.length - 1 - (count - before)]];
    while (from > start && hangs(text[from - 1])) from--;
    while (to < end && hangs(text[to])) to++;
    return shapeLine(paragraph, start, end, { from, to });
  };

  // Doubling first keeps the cost to that of what is shown, however long the paragraph.
  let [fits, tooMany] = [0, 1];
  while (tooMany < edges.length && keeping(tooMany).width <= limit) [fits, tooMany] = [tooMany, 2 * tooMany];
  tooMany = Math.min(tooMany, edges.length);
  while (tooMany - fits > 1) {
    const count = (fits + tooMany) >> 1;
    if (keeping(count).width <= limit) fits = count;
    else tooMany = count;
  }
  return keeping(fits);
}
