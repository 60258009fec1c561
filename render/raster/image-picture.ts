import type { ImageItem } from '../../src/paint/display-list.ts';
import type { Color } from '../../src/values/color.ts';
import type { Picture, PictureContext } from './picture.ts';

const WHITE: Color = { r: 255, g: 255, b: 255, a: 1 };

/** An image is uploaded once, at its own size; mipmaps serve the smaller scales. */
export function imagePicture(item: ImageItem, { assets, maxSide }: PictureContext): Picture {
  const { matrix, rect, radius, crop } = item;
  const image = assets.image(item.source);
  const render = (): ReturnType<Picture['render']> => image.decode(maxSide);
  return { matrix, rect, radius, crop, key: image.key, cache: 'decoded', tint: WHITE, blur: 0, render };
}
