import { type TextItem, WHOLE } from '../../src/paint/display-list.ts';
import type { Color } from '../../src/values/color.ts';
import type { Bitmap } from '../gl/texture.ts';
import type { Picture, PictureContext } from './picture.ts';
import { blurTexels, maskOf, PROBE } from './supersampling.ts';
import { sketch } from './sketch.ts';
import { sheetFor } from './sheet.ts';

/** Cached in the mask's place, to remember that the text has colours of its own. */
const NOT_A_MASK: Bitmap = { width: 1, height: 1, format: 'rgba', data: null };

/**
 * Text is drawn at a fixed origin and its texture is moved, so it glides instead of snapping to pixels. Plain text is
 * a mask, which serves any colour. Only text with colour glyphs in it is drawn again when its colour changes.
 */
export function textPicture(item: TextItem, context: PictureContext): Picture | undefined {
  const { matrix, layout, color } = item;
  const sheet = sheetFor(matrix, layout.bounds, context);
  if (!sheet) return undefined;
  const { density, x, y, width, height } = sheet;

  const inked = (ink: Color, finish: (bitmap: Bitmap) => Bitmap): Picture => ({
    key: `text ${density} ${x} ${y} ${width} ${height} ${ink === PROBE ? '' : [ink.r, ink.g, ink.b]} ${layout.key}`,
    cache: 'drawn',
    matrix,
    // Each texel is averaged with the next, which moves its centre on by half a texel.
    rect: { x: (x + 0.5) / density, y: (y + 0.5) / density, width: width / density, height: height / density },
    radius: 0,
    crop: WHOLE,
    tint: color,
    blur: 1,
    async render() {
      const bitmap = await sketch(sheet, (canvas) => {
        canvas.setTransform(density, 0, 0, density, -x, -y);
        context.assets.typesetter.draw(canvas, layout, ink);
      });
      return finish(bitmap);
    },
  });
  return {
    ...inked(PROBE, (bitmap) => blurTexels(maskOf(bitmap) ?? NOT_A_MASK)),
    ifColored: () => inked({ ...color, a: 1 }, blurTexels),
  };
}
