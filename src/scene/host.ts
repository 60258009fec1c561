import type { ClipHost } from '../clips/clip-host.ts';
import type { ImageTiming } from '../media/image-timing.ts';
import type { FontSettings } from '../text/scene-fonts.ts';
import type { TextLayout, TextRequest } from '../text/text-layout.ts';
import type { Size } from '../values/geometry.ts';
import type { Scene } from './scene.ts';

/**
 * All that the engine needs from the machine. Answers depend on the question and the assets alone. A missing or
 * damaged asset throws an InputError that names the file; the engine adds the actor.
 */
export interface Host {
  /** An image's upright size in pixels. */
  imageSize(source: string): Size;
  /** How an image moves; nothing for a still one. */
  imageTiming?(source: string): ImageTiming | undefined;
  /** `fonts` stands in for the outermost scene's. */
  layoutText(request: TextRequest, fonts?: FontSettings): TextLayout;
  /** A text file's content. `encoding` is for one that is neither UTF-8 nor marked. */
  readText(source: string, encoding?: string): string;
  /** The scene in a JSON file: the same object each time. */
  readScene(source: string): Scene;
  /** Video and audio files. */
  readonly clips: ClipHost;
  /** Tells the user of something that is wrong but does not stop the scene. */
  warn(message: string): void;
}
