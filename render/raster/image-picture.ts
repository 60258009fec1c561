import type { ImageItem } from '../../src/paint/display-list.ts';
import type { Color } from '../../src/values/color.ts';
import { rawImage } from '../assets/raw-image.ts';
import type { Picture, PictureContext } from './picture.ts';

export const WHITE: Color = { r: 255, g: 255, b: 255, a: 1 };

/** An image is uploaded once, at its own size; mipmaps serve the smaller scales. */
export function imagePicture(item: ImageItem, { assets, maxSide }: PictureContext): Picture {
  const { matrix, rect, radius, crop, source, sampling } = item;
  const image = typeof source === 'string' ? assets.image(source) : rawImage(source);
  const render = (): ReturnType<Picture['render']> => image.decode(maxSide);
  const cache = typeof source === 'string' ? 'decoded' : 'drawn';
  return { matrix, rect, radius, crop, sampling, key: image.key, cache, tint: WHITE, blur: 0, render };
}
