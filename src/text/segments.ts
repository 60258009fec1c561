/** A part of a text; `end` is not included. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** A text's characters as a reader counts them: an accent goes with its letter, and an emoji is one. */
export function graphemesOf(text: string): string[] {
  if (!/[\u0300-\uffff\r]/.test(text)) return [...text];
  return Array.from(new Intl.Segmenter('en', { granularity: 'grapheme' }).segment(text), ({ segment }) => segment);
}

/** A text cut into words and what lies between them. The spans are in UTF-16 offsets. */
export function wordsOf(text: string): (TextRange & { readonly isWord: boolean })[] {
  return Array.from(new Intl.Segmenter('en', { granularity: 'word' }).segment(text), (part) => ({
    start: part.index,
    end: part.index + part.segment.length,
    isWord: part.isWordLike ?? false,
  }));
}

/** The graphemes that are not white space. */
export function characterRanges(text: string): TextRange[] {
  let end = 0;
  return graphemesOf(text).flatMap((grapheme) => {
    end += grapheme.length;
    return isBlank(grapheme) ? [] : [{ start: end - grapheme.length, end }];
  });
}

/** Scripts that put no spaces between their words. */
const UNSPACED = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const OPENING = /^[\p{Ps}\p{Pi}]/u;

/** Words with their punctuation, which between them hold all that is not white space. */
export function wordRanges(text: string): TextRange[] {
  const words: { start: number; end: number }[] = [];
  let lastLetters = '';
  for (const { start, end, isWord } of wordsOf(text)) {
    const piece = text.slice(start, end);
    if (isBlank(piece)) continue;
    const last = words.at(-1);
    const followsUnspaced = UNSPACED.test(lastLetters) && (isWord || OPENING.test(piece));
    if (last?.end !== start || followsUnspaced || (lastLetters && UNSPACED.test(piece))) {
      words.push({ start, end });
      lastLetters = '';
    } else last.end = end;
    if (isWord) lastLetters = piece;
  }
  return words;
}

/** The index of the last of some ranges, in order, that starts at or before an offset; -1 if none does. */
export function rangeAt(ranges: readonly TextRange[], offset: number): number {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ranges[middle].start <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export const isBlank = (text: string): boolean => text.trim() === '';
