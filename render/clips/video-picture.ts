import type { VideoItem } from '../../src/clips/video-item.ts';
import { InputError } from '../../src/errors/errors.ts';
import type { Bitmap } from '../gl/texture.ts';
import type { Picture } from '../raster/picture.ts';
import type { ClipLibrary } from './clip-library.ts';

const UNTINTED = { r: 255, g: 255, b: 255, a: 1 };

/** A frame is uploaded at its own size, as an image is. */
export function videoPicture(item: VideoItem, clips: ClipLibrary, maxSide: number): Picture {
  const { matrix, rect, radius, crop, source, frame, owner } = item;
  const key = `video ${frame} ${clips.clip(source).file.key}`;
  const render = (): Promise<Bitmap> =>
    clips.frame(source, frame, maxSide).catch((error: unknown) => {
      throw error instanceof InputError ? new InputError(`${owner}: ${error.message}`) : error;
    });
  return { matrix, rect, radius, crop, key, cache: 'decoded', tint: UNTINTED, blur: 0, render };
}
