/** A part of a text; `end` is not included. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A text's characters as a reader counts them: an accent goes with its letter, and an emoji is one. */
export function graphemesOf(text: string): string[] {
  if (!/[\u0300-\uffff\r]/.test(text)) return [...text];
  return Array.from(new Intl.Segmenter('en', { granularity: 'grapheme' }).segment(text), ({ segment }) => segment);
}

/** A text cut into words and what lies between them. The spans are in UTF-16 offsets. */
export function wordsOf(text: string): (Span & { readonly isWord: boolean })[] {
  return Array.from(new Intl.Segmenter('en', { granularity: 'word' }).segment(text), (part) => ({
    start: part.index,
    end: part.index + part.segment.length,
    isWord: part.isWordLike ?? false,
  }));
}
