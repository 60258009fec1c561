import { createRequire } from 'node:module';
import type { Path2D, SKRSContext2D } from '@napi-rs/canvas';
import type { Color } from '../../src/values/color.ts';
import type { Rect } from '../../src/values/geometry.ts';
import type { Skia } from '../assets/skia.ts';
import { fillStyleOf } from './color-gradient.ts';
import { colorPaint, type Paint } from './color-paint.ts';
import { type Font, UNITS_PER_EM } from './font.ts';

/** COLR's composite modes, by number. Those that a canvas lacks are made of `copy`, or of drawing nothing. */
const MODES = [
  'clear copy destination source-over destination-over source-in destination-in source-out destination-out source-atop',
  'destination-atop xor lighter screen overlay darken lighten color-dodge color-burn hard-light soft-light difference',
  'exclusion multiply hue saturation color luminosity',
].flatMap((names) => names.split(' '));

/** Covers any glyph. */
const EVERYWHERE = [-8, -8, 16, 16].map((ems) => ems * UNITS_PER_EM) as [number, number, number, number];

const shapesByFont = new WeakMap<Font, Map<number, Path2D | Paint[] | null>>();

/** Draws single glyphs, in `UNITS_PER_EM` with y growing upwards. Each is kept for as long as its font is. */
export class GlyphPainter {
  // Whoever has a context to draw on has been through `loadSkia`, so this only looks the module up.
  readonly #skia = createRequire(import.meta.url)('@napi-rs/canvas') as Skia;

  /** A plain glyph's outline or a colour glyph's picture; null for a glyph that has no ink. */
  shapeOf(font: Font, glyph: number): Path2D | Paint[] | null {
    let shapes = shapesByFont.get(font);
    if (!shapes) shapesByFont.set(font, (shapes = new Map()));
    let shape = shapes.get(glyph);
    if (shape === undefined) {
      const source = colorPaint(font, glyph) ?? font.outline(glyph);
      shape = typeof source !== 'string' ? source : source === '' ? null : new this.#skia.Path2D(source);
      shapes.set(glyph, shape);
    }
    return shape;
  }

  /** Draws a colour glyph's picture. `box` holds it, with y growing downwards as `Font.ink` has it. */
  paint(context: SKRSContext2D, picture: Paint[], box: Rect, ink: Color): void {
    const { a, b, c, d, e, f } = context.getTransform();
    const corners = [box.x, box.x + box.width].flatMap((x) => [-box.y, -box.y - box.height].map((y) => [x, y]));
    const [xs, ys] = [corners.map(([x, y]) => a * x + c * y + e), corners.map(([x, y]) => b * x + d * y + f)];
    const [x, y] = [xs, ys].map((values) => Math.max(0, Math.floor(Math.min(...values))));
    const width = Math.min(context.canvas.width, Math.ceil(Math.max(...xs))) - x;
    const height = Math.min(context.canvas.height, Math.ceil(Math.max(...ys))) - y;
    if (width > 0 && height > 0) this.#draw(context, picture, { x, y, width, height }, ink);
  }

  /** `area` is the part of the context's canvas that the glyph can touch. */
  #draw(context: SKRSContext2D, paints: readonly Paint[], area: Rect, ink: Color): void {
    for (const paint of paints) {
      context.save();
      if (paint.kind === 'transform') {
        context.transform(...(paint.matrix as [number, number, number, number, number, number]));
        this.#draw(context, paint.children, area, ink);
      } else if (paint.kind === 'clip') {
        context.clip(new this.#skia.Path2D(paint.outline));
        this.#draw(context, paint.children, area, ink);
      } else if (paint.kind === 'group') {
        this.#composite(context, paint, area, ink);
      } else {
        context.fillStyle = fillStyleOf(paint, context, ink);
        context.fillRect(...EVERYWHERE);
      }
      context.restore();
    }
  }

  #composite(context: SKRSContext2D, { mode, children }: Paint & { kind: 'group' }, area: Rect, ink: Color): void {
    const name = MODES[mode] ?? 'source-over';
    if (name === 'destination') return;
    const layer = this.#skia.createCanvas(area.width, area.height).getContext('2d');
    const { a, b, c, d, e, f } = context.getTransform();
    layer.setTransform(a, b, c, d, e - area.x, f - area.y);
    if (name !== 'clear') this.#draw(layer, children, { ...area, x: 0, y: 0 }, ink);
    context.resetTransform();
    context.globalCompositeOperation = (name === 'clear' ? 'copy' : name) as SKRSContext2D['globalCompositeOperation'];
    context.drawImage(layer.canvas, area.x, area.y);
  }
}
