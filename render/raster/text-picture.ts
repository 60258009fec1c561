import type { Canvas } from '@napi-rs/canvas';
import type { TextItem } from '../../src/paint/display-list.ts';
import type { Color } from '../../src/values/color.ts';
import type { Rect } from '../../src/values/geometry.ts';
import { loadSkia } from '../assets/skia.ts';
import type { Bitmap } from '../gl/texture.ts';
import type { Picture, PictureContext } from './picture.ts';
import { blurTexels, maskOf, PROBE } from './supersampling.ts';
import { type Sheet, sheetFor } from './sheet.ts';

const WHOLE: Rect = { x: 0, y: 0, width: 1, height: 1 };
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
    render: async () => finish(await drawText(item, sheet, ink, context)),
  });
  return {
    ...inked(PROBE, (bitmap) => blurTexels(maskOf(bitmap) ?? NOT_A_MASK)),
    ifColored: () => inked({ ...color, a: 1 }, blurTexels),
  };
}

/** One canvas serves all text: the garbage collector is slow to notice the memory behind many. */
let canvas: Canvas | undefined;

async function drawText({ layout }: TextItem, sheet: Sheet, ink: Color, { assets }: PictureContext): Promise<Bitmap> {
  const { density, x, y, width, height } = sheet;
  const skia = await loadSkia();
  canvas ??= skia.createCanvas(1, 1);
  // Setting the size also clears the canvas and resets its state.
  canvas.height = 1;
  canvas.width = width;
  canvas.height = height;
  const context = canvas.getContext('2d');
  context.setTransform(density, 0, 0, density, -x, -y);
  assets.typesetter.draw(context, layout, ink);
  return { width, height, format: 'rgba', data: canvas.data() };
}
