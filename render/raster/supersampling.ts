import type { Color } from '../../src/values/color.ts';
import type { Bitmap } from '../gl/texture.ts';

/** The ink that `maskOf` looks for. No colour glyph is made of it alone. */
export const PROBE: Color = { r: 255, g: 0, b: 255, a: 1 };

/** The coverage of a bitmap that was drawn in PROBE alone; nothing if any other colour shows in it. */
export function maskOf({ width, height, data }: Bitmap): Bitmap | undefined {
  if (!data) return undefined;
  const mask = new Uint8Array(width * height);
  for (let i = 0, at = 0; i < mask.length; i++, at += 4) {
    const alpha = data[at + 3];
    if (alpha === 0) continue;
    // Overlapping glyphs may leave the channels a rounding error apart.
    if (data[at + 1] !== 0 || 2 * alpha - data[at] - data[at + 2] > 4) return undefined;
    mask[i] = alpha;
  }
  return { width, height, format: 'mask', data: mask };
}

/**
 * Averages each texel with those to its right and below, in place; the last row and column mean nothing. At two
 * texels a pixel, one bilinear tap of the result equals a box filter of exactly one pixel, at any offset. So moving
 * ink keeps its weight and its sharpness.
 */
export function blurTexels(bitmap: Bitmap): Bitmap {
  const { data, width, format } = bitmap;
  if (!data) return bitmap;
  const right = format === 'mask' ? 1 : 4;
  const below = width * right;
  for (let i = 0, end = data.length - below - right; i < end; i++) {
    data[i] = (data[i] + data[i + right] + data[i + below] + data[i + below + right] + 2) >> 2;
  }
  return bitmap;
}
