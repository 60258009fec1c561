import type { Path2D, SKRSContext2D } from '@napi-rs/canvas';
import type { TextLayout, TextStroke } from '../../src/text/text-layout.ts';
import { type Color, formatColor } from '../../src/values/color.ts';
import { type Font, UNITS_PER_EM } from './font.ts';
import type { GlyphPainter } from './glyph-painter.ts';

/** Where glyphs come from. */
export interface GlyphSource {
  readonly painter: GlyphPainter;
  readonly fontNamed: (name: string) => Font;
}

/** Draws a layout under the context's transform. With a stroke, the canvas must be blank. */
export function drawText(
  context: SKRSContext2D,
  { painter, fontNamed }: GlyphSource,
  layout: TextLayout,
  color: Color,
  stroke?: TextStroke,
): void {
  const eachGlyph = (drawOutline: (path: Path2D, scale: number) => void, withPictures = false): void => {
    for (const run of layout.lines.flatMap(({ runs }) => runs)) {
      const font = fontNamed(run.font);
      const scale = run.fontSize / UNITS_PER_EM;
      for (const { id, x, y } of run.glyphs) {
        const shape = painter.shapeOf(font, id);
        if (!shape || scale === 0) continue;
        context.save();
        context.transform(scale, 0, 0, -scale, x, y);
        if (!Array.isArray(shape)) drawOutline(shape, scale);
        else if (withPictures) painter.paint(context, shape, font.ink(id, UNITS_PER_EM), color);
        context.restore();
      }
    }
  };
  const fill = (path: Path2D): void => context.fill(path);

  context.save();
  if (stroke) {
    // Drawn opaque and faded afterwards, so that the strokes of neighbours are no darker where they cross.
    context.strokeStyle = context.fillStyle = formatColor({ ...stroke.color, a: 1 });
    context.lineJoin = 'round';
    eachGlyph((path, scale) => {
      context.lineWidth = (2 * stroke.width) / scale;
      context.stroke(path);
      fill(path);
    });
    context.globalCompositeOperation = 'destination-out';
    if (color.a < 1) eachGlyph(fill);
    if (stroke.color.a < 1) fade(context, stroke.color.a);
    context.globalCompositeOperation = 'source-over';
  }
  context.fillStyle = formatColor(color);
  eachGlyph(fill, true);
  context.restore();
}

function fade(context: SKRSContext2D, opacity: number): void {
  context.save();
  context.resetTransform();
  context.fillStyle = formatColor({ r: 0, g: 0, b: 0, a: 1 - opacity });
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  context.restore();
}
