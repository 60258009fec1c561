import type { ImageItem } from '../../src/paint/display-list.ts';
import type { Color } from '../../src/values/color.ts';
import { rawImage } from '../assets/raw-image.ts';
import type { Picture, PictureContext } from './picture.ts';
import { vectorPicture } from './vector-picture.ts';

export const WHITE: Color = { r: 255, g: 255, b: 255, a: 1 };

/** A bitmap is uploaded once, at its own size; mipmaps serve the smaller scales. */
export function imagePicture(item: ImageItem, context: PictureContext): Picture | undefined {
  const { matrix, rect, radius, crop, source, sampling, frame = 0 } = item;
  const shown = { matrix, rect, radius, crop, sampling, tint: WHITE, blur: 0 };
  if (typeof source !== 'string') {
    const { key, decode } = rawImage(source);
    return { ...shown, key, cache: 'drawn', render: decode };
  }
  const image = context.assets.image(source);
  if (image.kind === 'bitmap') {
    const cache = image.timing ? 'drawn' : 'decoded';
    return { ...shown, key: `${image.key} ${frame}`, cache, render: () => image.decode(context.maxSide, frame) };
  }
  const picture = vectorPicture(item, image, context);
  return picture && { ...picture, tint: WHITE };
}
