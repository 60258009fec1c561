import { LineBreaker } from 'linebreak';
import type { TextRequest } from '../../src/text/text-layout.ts';
import type { Paragraph } from './paragraph.ts';
import { hangs, type ShapedLine, shapeLine, tabAdvance } from './shape-line.ts';

/** Pixels by which a line may be too wide, so that rounding in a caller's sums never breaks it. */
export const TOLERANCE = 1e-4;

/**
 * Finds a paragraph's lines. The paragraph is shaped once as a whole, which tells roughly where a line ends; the
 * candidates near there are then shaped as lines, and that width decides. So the time is linear in the length.
 */
export class ParagraphBreaker {
  readonly #paragraph: Paragraph;
  readonly #whole: ShapedLine;
  /** Each cluster's advance in the unbroken paragraph, at its first offset. */
  readonly #advances: Float64Array;
  /** 1 at each offset where a grapheme cluster ends. */
  readonly #graphemeEnds: Uint8Array;
  /** 1 at each offset where UAX 14 lets a line end. */
  readonly #opportunities: Uint8Array;
  /** More than an estimate can be out by, through kerning, ligatures, a hyphen and spacing at the line's ends. */
  readonly #slack: number;
  readonly #keepsWords: boolean;

  constructor(paragraph: Paragraph, mode: TextRequest['wrapMode'] = 'word-char') {
    const { text, graphemes, itemAt } = paragraph;
    this.#keepsWords = mode === 'word';
    this.#paragraph = paragraph;
    this.#slack = itemAt.reduce(
      (most, { style }) => Math.max(most, style.fontSize + 2 * Math.abs(style.letterSpacing)),
      0,
    );
    this.#whole = shapeLine(paragraph, 0, text.length);
    this.#advances = new Float64Array(text.length);
    for (const { glyphs } of this.#whole.runs)
      for (const glyph of glyphs) this.#advances[glyph.cluster] += glyph.advance;

    this.#graphemeEnds = new Uint8Array(text.length + 1);
    for (const offset of graphemes) this.#graphemeEnds[offset] = 1;
    this.#opportunities = new Uint8Array(text.length + 1);
    if (mode === 'char')
      for (const offset of graphemes) this.#opportunities[offset] = Number(!hangs(text[offset] ?? ''));
    else for (const { position } of new LineBreaker(text)) this.#opportunities[position] = this.#graphemeEnds[position];
    this.#opportunities[text.length] = 1;
  }

  /** Fills each line in turn with as much as fits `width`, and never less than one grapheme cluster. */
  lines(width: number): ShapedLine[] {
    const limit = width + TOLERANCE;
    if (this.#whole.width <= limit || this.#whole.end === 0) return [this.#whole];
    const lines: ShapedLine[] = [];
    for (let start = 0; start < this.#whole.end; start = lines.at(-1)!.end) lines.push(this.#nextLine(start, limit));
    return lines;
  }

  /** The width of the widest piece that has no break opportunity inside. */
  minWidth(): number {
    const pieces: { start: number; end: number; estimate: number }[] = [];
    for (let start = 0, end = 1, estimate = 0; end <= this.#whole.end; end++) {
      estimate += this.#advances[end - 1];
      if (!this.#opportunities[end]) continue;
      pieces.push({ start, end, estimate });
      [start, estimate] = [end, 0];
    }
    if (pieces.length === 1) return this.#whole.width;
    let widest = 0;
    for (const { start, end, estimate } of pieces.sort((a, b) => b.estimate - a.estimate)) {
      if (estimate + this.#slack <= widest) break;
      widest = Math.max(widest, shapeLine(this.#paragraph, start, end).width);
    }
    return widest;
  }

  #nextLine(start: number, limit: number): ShapedLine {
    const ends = this.#possibleEnds(start, limit);
    const betweenWords = ends.filter((end) => this.#opportunities[end]);
    for (const candidates of this.#keepsWords ? [betweenWords] : [betweenWords, ends]) {
      for (const end of candidates.toReversed()) {
        const line = shapeLine(this.#paragraph, start, end);
        if (line.width <= limit) return line;
      }
    }
    return shapeLine(this.#paragraph, start, this.#keepsWords ? this.#opportunities.indexOf(1, start + 1) : ends[0]);
  }

  /** The cluster ends at which a line from `start` might fit, and at least one. Spaces stay with what they follow. */
  #possibleEnds(start: number, limit: number): number[] {
    const { text, itemAt } = this.#paragraph;
    const ends: number[] = [];
    for (let offset = start, x = 0; offset < text.length; offset++) {
      x += text[offset] === '\t' ? tabAdvance(itemAt[offset].style, x) : this.#advances[offset];
      if (x > limit + this.#slack && ends.length > 0 && !hangs(text[offset])) break;
      const end = offset + 1;
      if (this.#graphemeEnds[end] && (end === text.length || !hangs(text[end]))) ends.push(end);
    }
    return ends;
  }
}
