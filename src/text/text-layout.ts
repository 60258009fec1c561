import type { Rect } from '../values/geometry.ts';

/** Text to shape and break into lines. Lengths are in pixels. */
export interface TextRequest {
  readonly text: string;
  readonly fontFamily: string;
  readonly fontSize: number;
  /** From 1 to 1000, as in CSS. */
  readonly fontWeight: number;
  readonly fontStyle: 'normal' | 'italic';
  /** A multiple of the font size; null for the font's own. */
  readonly lineHeight: number | null;
  readonly letterSpacing: number;
  /** `start` and `end` follow each paragraph's direction. */
  readonly align: 'start' | 'end' | 'left' | 'center' | 'right';
  /** The width that lines align in; null for that of the longest line. */
  readonly width: number | null;
  /** Whether lines break to fit `width`. */
  readonly wrap: boolean;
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
  /** Holds all of the ink. */
  readonly bounds: Rect;
  readonly lines: readonly TextLine[];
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

/** Neighbouring glyphs of one font, size and direction. */
export interface GlyphRun {
  /** The host's name for the font, variation included. */
  readonly font: string;
  readonly fontSize: number;
  readonly rightToLeft: boolean;
  /** From left to right. */
  readonly glyphs: readonly Glyph[];
}

export interface Glyph {
  /** The glyph's index in its font. */
  readonly id: number;
  /** The glyph's origin in the layout. */
  readonly x: number;
  readonly y: number;
  readonly advance: number;
  /** The offset in the text of the first character that the glyph stands for. */
  readonly cluster: number;
}
