/** Below U+0300, each character of a paragraph is a cluster of its own. */
const MAY_COMBINE = /[\u0300-\uffff]/;

/** Intl.Segmenter takes time quadratic in the length of its input, so it gets this much at a time. */
const WINDOW = 256;

let segmenter: Intl.Segmenter | undefined;

/** The offsets in a paragraph at which grapheme clusters start, and then its length. */
export function graphemeBoundaries(text: string): number[] {
  if (!MAY_COMBINE.test(text)) return Array.from({ length: text.length + 1 }, (_, offset) => offset);
  segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
  const boundaries = [0];
  for (let start = 0, size = WINDOW; ;) {
    const end = start + size;
    for (const { index } of segmenter.segment(text.slice(start, end))) {
      // The window's last unit may be half of a character, which would seem to start a cluster.
      if (index > 0 && (index < size - 1 || end >= text.length)) boundaries.push(start + index);
    }
    if (end >= text.length) return [...boundaries, text.length];
    const last = boundaries.at(-1)!;
    size = last === start ? size * 2 : WINDOW;
    start = last;
  }
}
