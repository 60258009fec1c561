import type { Painter } from '../paint/painter.ts';
import { TRANSPARENT, type Color } from '../values/color.ts';
import type { Rect } from '../values/geometry.ts';
import type { Homography } from '../values/homography.ts';
import { opacityOf, posedPlane, transformed, type Piece } from './pieces.ts';
import type { TextLayout, TextStroke } from './text-layout.ts';
import type { TextValues } from './text-properties.ts';

/** Adds glyphs and boxes to the display list, in the layout's pixels, as a piece's poses show them. */
export class TextBrush {
  readonly #painter: Painter;
  readonly #shift: readonly number[];
  readonly #piece: Piece | undefined;
  readonly opacity: number;

  constructor(painter: Painter, x: number, y: number, piece?: Piece) {
    this.#painter = painter;
    this.#shift = [1, 0, 0, 1, x, y];
    this.#piece = piece;
    this.opacity = piece ? opacityOf(piece) : 1;
  }

  glyphs(layout: TextLayout, color: Color, stroke?: TextStroke): void {
    if (layout.bounds.width <= 0 || layout.bounds.height <= 0 || (color.a === 0 && !stroke)) return;
    this.#painter.add((plane, opacity) => ({
      kind: 'text',
      ...this.#place(plane, opacity),
      ...{ layout, color },
      ...(stroke && { stroke }),
    }));
  }

  box(rect: Rect, fill: Color, radius = 0): void {
    if (rect.width <= 0 || rect.height <= 0 || fill.a === 0) return;
    const style = { fill, borderWidth: 0, borderColor: TRANSPARENT };
    const quad = this.#painter.quad(rect, radius);
    this.#painter.add((plane, opacity) => ({ kind: 'box', ...quad, ...style, ...this.#place(plane, opacity) }));
  }

  #place(plane: Homography, opacity: number): { matrix: Homography; opacity: number } {
    const shifted = transformed(plane, this.#shift);
    return { matrix: this.#piece?.poses.reduce(posedPlane, shifted) ?? shifted, opacity: opacity * this.opacity };
  }
}

/** A Text's outline, if it has one that shows. */
export const strokeOf = ({ stroke, strokeWidth }: TextValues): TextStroke | undefined =>
  stroke && stroke.a > 0 && strokeWidth > 0 ? { color: stroke, width: strokeWidth } : undefined;
