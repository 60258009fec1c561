import type { PictureItem } from '../../src/paint/display-list.ts';
import { videoPicture } from '../clips/video-picture.ts';
import { drawingPicture } from './drawing-picture.ts';
import { imagePicture } from './image-picture.ts';
import type { Picture, PictureContext } from './picture.ts';
import { shapePicture } from './shape-picture.ts';
import { textPicture } from './text-picture.ts';

/** How an item is shown as a texture, or nothing if none of it can be seen. */
export function pictureOf(item: PictureItem, context: PictureContext): Picture | undefined {
  switch (item.kind) {
    case 'drawing':
      return drawingPicture(item, context);
    case 'image':
      return imagePicture(item, context);
    case 'shape':
      return shapePicture(item, context);
    case 'text':
      return textPicture(item, context);
    case 'video':
      return videoPicture(item, context.assets.clips, context.maxSide);
  }
}
