import { frameAt } from '../media/media-time.ts';
import { PictureActor } from '../media/picture-actor.ts';
import type { Painter } from '../paint/painter.ts';
import { withProperties } from '../properties/with-properties.ts';
import { toTicks } from '../time/ticks.ts';
import type { Size } from '../values/geometry.ts';
import { CLIP_PROPERTIES } from './clip-properties.ts';
import { playable } from './playable.ts';
import { recording } from './recording.ts';

/**
 * A video clip, with its sound. It plays from the instant when it is made, and a script can wait for its end with
 * `yield`. Before that span it shows its first frame, and after it its last. By default it takes the clip's own size.
 */
export class Video extends playable(
  withProperties(PictureActor, 'Video', CLIP_PROPERTIES),
  recording((host, source) => host.clips.videoInfo(source)),
) {
  override paintContent(painter: Painter, box: Size): void {
    const { source, radius, trimStart } = this.values;
    if (source === null || box.width === 0 || box.height === 0) return;
    const { rect, crop } = this.fitted(source, box);
    const frame = frameAt(this.scope.host.clips.videoInfo(source).frames, this.run.fileTime ?? toTicks(trimStart));
    const shown = { ...painter.quad(rect, radius), crop, source, frame };
    painter.add((_, opacity) => ({ kind: 'video', ...shown, owner: String(this), opacity }));
  }

  /** @internal */
  protected override sizeOf(source: string): Size {
    return this.scope.host.clips.videoInfo(source).size;
  }
}
