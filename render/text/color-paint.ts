import * as hb from 'harfbuzzjs';
import type { Font } from './font.ts';

/** Fills all of the clip. Coordinates are the font's, under the transforms so far. */
export type Fill =
  | { readonly kind: 'solid'; readonly stop: Omit<hb.ColorStop, 'offset'> }
  | { readonly kind: 'linear' | 'radial' | 'sweep'; readonly line: hb.ColorLine; readonly geometry: readonly number[] };

/** One node of a colour glyph's picture, as OpenType's COLR table has it. */
export type Paint =
  | Fill
  | { readonly kind: 'transform'; readonly matrix: readonly number[]; readonly children: Paint[] }
  | { readonly kind: 'clip'; readonly outline: string; readonly children: Paint[] }
  | { readonly kind: 'group'; mode: hb.PaintCompositeMode; readonly children: Paint[] };

/** Reads colour glyphs (COLR, versions 0 and 1) as trees of plain data. */
class PaintReader {
  readonly #funcs = new hb.PaintFuncs();
  #open: Extract<Paint, { children: Paint[] }>[] = [];

  constructor() {
    const funcs = this.#funcs;
    const add = (paint: Paint): void => {
      this.#open.at(-1)!.children.push(paint);
      if ('children' in paint) this.#open.push(paint);
    };
    const close = (): void => void this.#open.pop();
    const clip = (outline: string): void => add({ kind: 'clip', outline, children: [] });
    funcs.setPushTransformFunc((a, b, c, d, e, f) =>
      add({ kind: 'transform', matrix: [a, b, c, d, e, f], children: [] }),
    );
    funcs.setPopTransformFunc(close);
    funcs.setPushClipGlyphFunc((glyph, font) => clip(font.glyphToPath(glyph)));
    funcs.setPushClipRectangleFunc((x0, y0, x1, y1) => clip(`M${x0} ${y0}H${x1}V${y1}H${x0}Z`));
    funcs.setPopClipFunc(close);
    funcs.setPushGroupFunc(() => add({ kind: 'group', mode: hb.PaintCompositeMode.SRC_OVER, children: [] }));
    funcs.setPopGroupFunc((mode) => void Object.assign(this.#open.pop()!, { mode }));
    funcs.setColorFunc((isForeground, color) => add({ kind: 'solid', stop: { isForeground, color } }));
    funcs.setLinearGradientFunc((line, x0, y0, x1, y1, x2, y2) =>
      add({ kind: 'linear', line, geometry: [x0, y0, x1, y1, x2, y2] }),
    );
    funcs.setRadialGradientFunc((line, x0, y0, r0, x1, y1, r1) =>
      add({ kind: 'radial', line, geometry: [x0, y0, r0, x1, y1, r1] }),
    );
    funcs.setSweepGradientFunc((line, x, y, from, to) => add({ kind: 'sweep', line, geometry: [x, y, from, to] }));
  }

  read(font: Font, glyph: number): Paint[] | undefined {
    const children: Paint[] = [];
    this.#open = [{ kind: 'group', mode: hb.PaintCompositeMode.SRC_OVER, children }];
    return font.shaper.paintGlyphOrFail(glyph, this.#funcs) && children.length > 0 ? children : undefined;
  }
}

/** One serves all, since each callback takes a slot in HarfBuzz's function table. */
let reader: PaintReader | undefined;

/** A glyph's picture, back to front; nothing for a plain glyph. */
export function colorPaint(font: Font, glyph: number): Paint[] | undefined {
  return font.hasColor ? (reader ??= new PaintReader()).read(font, glyph) : undefined;
}
