import { type TextItem, WHOLE } from '../../src/paint/display-list.ts';
import type { TextStroke } from '../../src/text/text-layout.ts';
import type { Color } from '../../src/values/color.ts';
import type { Bitmap } from '../gl/texture.ts';
import type { Graded } from './gradient-shading.ts';
import type { Picture, PictureContext } from './picture.ts';
import { blurTexels, maskOf, PROBE } from './supersampling.ts';
import { sketch } from './sketch.ts';
import { sheetFor } from './sheet.ts';

/** Cached in the mask's place, to remember that the text has colours of its own. */
const NOT_A_MASK: Bitmap = { width: 1, height: 1, format: 'rgba', data: null };

const OPAQUE: Color = { r: 255, g: 255, b: 255, a: 1 };

const channels = ({ r, g, b, a }: Color): string => `${r},${g},${b},${a}`;

/**
 * Text is drawn at a fixed origin and its texture is moved, so it glides instead of snapping to pixels. Plain text is
 * a mask, which serves any colour. Only text with colour glyphs in it, or with a stroke of another colour, is drawn
 * again when its colour changes.
 */
export function textPicture(item: TextItem, context: PictureContext): (Picture & Graded) | undefined {
  const { matrix, layout, color } = item;
  const reach = item.stroke && item.stroke.color.a > 0 ? item.stroke.width : 0;
  const { bounds } = layout;
  const area = {
    x: bounds.x - reach,
    y: bounds.y - reach,
    width: bounds.width + 2 * reach,
    height: bounds.height + 2 * reach,
  };
  const sheet = sheetFor(matrix, area, context);
  if (!sheet) return undefined;
  const { density, x, y, width, height } = sheet;
  const strokeIn = (rim: Color): TextStroke | undefined => (reach > 0 ? { width: reach, color: rim } : undefined);

  const inked = (ink: Color, finish: (bitmap: Bitmap) => Bitmap, rim = ink): Picture => ({
    key: `text ${density} ${x} ${y} ${width} ${height} ${ink === PROBE ? '' : [ink, rim].map(channels)} ${reach} ${layout.key}`,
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
        context.assets.typesetter.draw(canvas, layout, ink, strokeIn(rim));
      });
      return finish(bitmap);
    },
  });
  if (reach > 0 && channels(item.stroke!.color) !== channels(color)) {
    return { ...inked(color, blurTexels, item.stroke!.color), tint: OPAQUE };
  }
  return {
    ...inked(PROBE, (bitmap) => blurTexels(maskOf(bitmap) ?? NOT_A_MASK)),
    gradient: item.gradient,
    ifColored: () => inked({ ...color, a: 1 }, blurTexels),
  };
}
