import type { Painter } from '../paint/painter.ts';
import { isGradient, type Fill } from '../shapes/gradient.ts';
import { inkOf, type Ink } from '../shapes/ink.ts';
import { TRANSPARENT } from '../values/color.ts';
import type { Rect } from '../values/geometry.ts';
import type { Homography } from '../values/homography.ts';
import { boxRound, clustersOf } from './clusters.ts';
import type { PlacedText } from './fit-text.ts';
import { flatColor } from './flat-color.ts';
import { opacityOf, posedPlane, transformed, type Piece } from './pieces.ts';
import { selectGlyphs } from './select-glyphs.ts';
import type { TextLayout, TextStroke } from './text-layout.ts';
import type { TextValues } from './text-properties.ts';

/** Adds glyphs and boxes to the display list, in the layout's pixels, as a piece's poses show them. */
export class TextBrush {
  readonly #painter: Painter;
  readonly #shift: readonly number[];
  readonly #piece: Piece | undefined;
  readonly #layout: TextLayout;
  readonly opacity: number;

  constructor(painter: Painter, { layout, top }: PlacedText, piece?: Piece, left = 0) {
    this.#layout = layout;
    this.#painter = painter;
    this.#shift = [1, 0, 0, 1, left, top];
    this.#piece = piece;
    this.opacity = piece ? opacityOf(piece) : 1;
  }

  glyphs(layout: TextLayout, fill: Fill, stroke?: TextStroke): void {
    if (!isGradient(fill)) return this.#addGlyphs(layout, { color: fill }, stroke);
    // A gradient tints a whole item, so the outline and any emoji are items of their own.
    if (stroke) this.#addGlyphs(layout, { color: TRANSPARENT }, stroke);
    const [letters, emoji] = [false, true].map((kind) => selectGlyphs(layout, (_, run) => !!run.colored === kind));
    this.#addGlyphs(letters, this.#ink(fill));
    this.#addGlyphs(emoji, { color: flatColor(fill) });
  }

  #addGlyphs(layout: TextLayout, ink: Ink, stroke?: TextStroke): void {
    if (layout.bounds.width <= 0 || layout.bounds.height <= 0 || (ink.color.a === 0 && !stroke)) return;
    this.#painter.add((plane, opacity) => ({
      kind: 'text',
      ...this.#place(plane, opacity),
      layout,
      ...ink,
      ...(stroke && { stroke }),
    }));
  }

  box(rect: Rect, paint: Fill, radius = 0): void {
    const { color: fill, ...gradient } = this.#ink(paint);
    if (rect.width <= 0 || rect.height <= 0 || fill.a === 0) return;
    const style = { fill, ...gradient, borderWidth: 0, borderColor: TRANSPARENT };
    const quad = this.#painter.quad(rect, radius);
    this.#painter.add((plane, opacity) => ({ kind: 'box', ...quad, ...style, ...this.#place(plane, opacity) }));
  }

  #ink(fill: Fill): Ink {
    return isGradient(fill) ? inkOf(fill, boxRound(this.#layout, clustersOf(this.#layout))) : { color: fill };
  }

  #place(plane: Homography, opacity: number): { matrix: Homography; opacity: number } {
    const shifted = transformed(plane, this.#shift);
    return { matrix: this.#piece?.poses.reduce(posedPlane, shifted) ?? shifted, opacity: opacity * this.opacity };
  }
}

/** A Text's outline, if it has one that shows. */
export const strokeOf = ({ stroke, strokeWidth }: TextValues): TextStroke | undefined =>
  stroke && stroke.a > 0 && strokeWidth > 0 ? { color: stroke, width: strokeWidth } : undefined;
