import type { Color } from '../values/color.ts';
import type { Rect } from '../values/geometry.ts';

/** All that decides how a stretch of text is shaped. Lengths are in pixels. */
export interface FontRequest {
  /** A CSS-style list of family names and paths of font files. */
  readonly fontFamily: string;
  readonly fontSize: number;
  /** From 1 to 1000, as in CSS. */
  readonly fontWeight: number;
  readonly fontStyle: 'normal' | 'italic';
  readonly letterSpacing: number;
  /** A variable font's axes by four-letter tag, such as `{ wdth: 75 }`. They override weight and style. */
  readonly fontVariations?: Readonly<Record<string, number>>;
  /** OpenType features by four-letter tag, such as `{ tnum: 1, liga: 0 }`. */
  readonly fontFeatures?: Readonly<Record<string, number>>;
}

/**
 * A range of the text, in UTF-16 offsets, that is set differently. What it leaves out is the request's. Where spans
 * overlap, the later one wins, property by property. One that changes no font property leaves shaping as it is.
 */
export interface SpanRequest extends Partial<FontRequest> {
  readonly start: number;
  readonly end: number;
  /** Pixels by which the baseline is raised. */
  readonly rise?: number;
}

/** Text to shape and break into lines. Lengths are in pixels. */
export interface TextRequest extends FontRequest {
  readonly text: string;
  readonly spans?: readonly SpanRequest[];
  /** A multiple of the font size; null for the font's own. */
  readonly lineHeight: number | null;
  /** `start` and `end` follow each paragraph's direction. */
  readonly align: 'start' | 'end' | 'left' | 'center' | 'right';
  /** Stretches each line but a paragraph's last to `width`. */
  readonly justify?: boolean;
  /** Each paragraph's direction. `auto`, the default, takes it from the first letter. */
  readonly direction?: 'auto' | 'ltr' | 'rtl';
  /** The width that lines align in; null for that of the longest line. */
  readonly width: number | null;
  /** Whether lines break to fit `width`. */
  readonly wrap: boolean;
  /** `word-char`, the default, breaks inside a word only if it is wider than a line. `word` lets that one overflow. */
  readonly wrapMode?: 'word' | 'char' | 'word-char';
  /** Lines beyond this many are left out. */
  readonly maxLines?: number | null;
  /**
   * Where an ellipsis stands for what is left out: of a line that is wider than `width`, and of the last line that
   * `maxLines` allows. `none` by default.
   */
  readonly ellipsis?: 'none' | 'start' | 'middle' | 'end';
}

/** Shaped text, as plain data. Its origin is the top-left corner of the first line's box. */
export interface TextLayout {
  /** Equal for two layouts only if they draw the same. */
  readonly key: string;
  /** The longest line's advance. Laying the text out again at this width breaks no further line. */
  readonly width: number;
  /** The widest piece that has no break opportunity inside. */
  readonly minWidth: number;
  readonly height: number;
  /** Holds all of the ink, but not a stroke. */
  readonly bounds: Rect;
  readonly lines: readonly TextLine[];
  /** True if `maxLines` or `ellipsis` left some of the text out. */
  readonly truncated?: boolean;
}

export interface TextLine {
  readonly box: Rect;
  /** The y of the baseline. */
  readonly baseline: number;
  /** The line's part of the text, in UTF-16 offsets; `end` is not included. */
  readonly start: number;
  readonly end: number;
  /** From left to right. */
  readonly runs: readonly GlyphRun[];
}

/** Neighbouring glyphs of one font, size, direction and span. */
export interface GlyphRun {
  /** The host's name for the font, variation included. */
  readonly font: string;
  readonly fontSize: number;
  readonly rightToLeft: boolean;
  /** True if the font has colours of its own. An item with such a run in it takes no gradient. */
  readonly colored?: boolean;
  /** The index of the last of the request's spans that holds the run; -1 if none does. */
  readonly span: number;
  /** The left end of the run's advance, and its length. */
  readonly x: number;
  readonly width: number;
  /** Those of the span's first font, so that a decoration runs straight through fallback fonts. */
  readonly metrics: RunMetrics;
  /** From left to right. */
  readonly glyphs: readonly Glyph[];
}

/** Pixels from the line's baseline. An offset leads to the top edge of its stroke, and grows downwards. */
export interface RunMetrics {
  readonly ascent: number;
  readonly descent: number;
  readonly underlineOffset: number;
  readonly underlineThickness: number;
  readonly strikeOffset: number;
  readonly strikeThickness: number;
}

export interface Glyph {
  /** The glyph's index in its font. */
  readonly id: number;
  /** The glyph's origin in the layout. */
  readonly x: number;
  readonly y: number;
  readonly advance: number;
  /** The offset in the text of the first character that the glyph stands for; for an ellipsis, the first left out. */
  readonly cluster: number;
  /** The box round its ink, from its origin. */
  readonly ink: Rect;
}

/** An outline that lies outside the letters, with round corners. */
export interface TextStroke {
  /** How far it reaches beyond a letter's edge, in pixels. */
  readonly width: number;
  readonly color: Color;
}
