import type { SKRSContext2D } from '@napi-rs/canvas';
import { type DrawingItem, WHOLE } from '../../src/paint/display-list.ts';
import { clamp } from '../../src/values/geometry.ts';
import { digestOf } from './digest.ts';
import { WHITE } from './image-picture.ts';
import type { Picture, PictureContext } from './picture.ts';
import { replay } from './replay.ts';
import { repeats } from './shading.ts';
import { type Sheet, sheetFor } from './sheet.ts';
import { sketch } from './sketch.ts';
import { blurTexels } from './supersampling.ts';

/** The longest side of one tile of a repeated drawing, in texels. */
const MAX_TILE = 4096;

/** A drawing is replayed at the scale at which it lands, as text is, and only when its calls or that scale change. */
export function drawingPicture(item: DrawingItem, context: PictureContext): Picture | undefined {
  const { matrix, rect, crop } = item;
  const sheet = sheetFor(matrix, rect, context);
  if (!sheet) return undefined;
  return (repeats(crop.x, crop.width) || repeats(crop.y, crop.height) ? tile : single)(item, sheet, context);
}

function single(
  { matrix, rect, radius, crop, drawing }: DrawingItem,
  sheet: Sheet,
  { assets }: PictureContext,
): Picture {
  const { density, x, y, width, height } = sheet;
  const draw = (canvas: SKRSContext2D): void => {
    canvas.save();
    canvas.setTransform(density, 0, 0, density, -x, -y);
    canvas.beginPath();
    canvas.roundRect(rect.x, rect.y, rect.width, rect.height, radius);
    canvas.clip();
    canvas.translate(rect.x, rect.y);
    canvas.scale(rect.width / (crop.width * drawing.width), rect.height / (crop.height * drawing.height));
    canvas.translate(-crop.x * drawing.width, -crop.y * drawing.height);
    replay(drawing, canvas, assets.typesetter);
    canvas.restore();
  };
  return {
    key: `drawing ${JSON.stringify([sheet, rect, radius, crop])} ${digestOf(drawing)}`,
    cache: 'drawn',
    matrix,
    // Each texel is averaged with the next, which moves its centre on by half a texel.
    rect: { x: (x + 0.5) / density, y: (y + 0.5) / density, width: width / density, height: height / density },
    radius: 0,
    crop: WHOLE,
    tint: WHITE,
    blur: 1,
    render: async () => blurTexels(await sketch(sheet, draw)),
  };
}

/** A tile is a whole number of texels with no margin, so that it meets its neighbours without a seam. */
function tile(
  { matrix, rect, radius, crop, drawing }: DrawingItem,
  { density }: Sheet,
  { assets }: PictureContext,
): Picture {
  const texels = (side: 'width' | 'height'): number =>
    clamp(Math.round((density * rect[side]) / crop[side]), 1, MAX_TILE);
  const [width, height] = [texels('width'), texels('height')];
  const draw = (canvas: SKRSContext2D): void => {
    canvas.save();
    canvas.scale(width / drawing.width, height / drawing.height);
    replay(drawing, canvas, assets.typesetter);
    canvas.restore();
  };
  const key = `tile ${width} ${height} ${digestOf(drawing)}`;
  return {
    key,
    cache: 'drawn',
    matrix,
    rect,
    radius,
    crop,
    tint: WHITE,
    blur: 0,
    render: () => sketch({ width, height }, draw),
  };
}
