import { tiled } from '../content/content-box.ts';
import { looping, lottieFrame, playSpeed, playsOf } from '../media/image-timing.ts';
import { frameAt, mediaTime } from '../media/media-time.ts';
import { PictureActor } from '../media/picture-actor.ts';
import type { Painter } from '../paint/painter.ts';
import { withProperties } from '../properties/with-properties.ts';
import { toTicks } from '../time/ticks.ts';
import { milliseconds } from '../time/timing.ts';
import type { Size } from '../values/geometry.ts';
import { nullable } from '../values/types.ts';

/** A picture from a file, by default at its own size. An animated one plays from when the actor was made. */
export class Image extends withProperties(PictureActor, 'Image', {
  start: { type: milliseconds, default: 0, doc: 'The milliseconds that an animated image waits before it plays.' },
  speed: { type: playSpeed, default: 1, doc: 'How fast an animated image plays.' },
  loop: {
    type: nullable(looping),
    default: null,
    doc: 'Whether an animated image repeats, or how many times it plays. By default, as the file says.',
  },
}) {
  readonly #made = this.scope.clock.now;

  override paintContent(painter: Painter, size: Size): void {
    const { source, radius, contentRepeat, minificationFilter, magnificationFilter } = this.values;
    if (source === null) return;
    const { rect, crop } =
      contentRepeat === 'none'
        ? this.fitted(source, size)
        : { rect: { ...size, x: 0, y: 0 }, crop: tiled(this.scope.host.imageSize(source), size, contentRepeat) };
    painter.image(source, rect, { crop, radius, minificationFilter, magnificationFilter, frame: this.#frame(source) });
  }

  #frame(source: string): number {
    const { host, clock } = this.scope;
    const timing = host.imageTiming?.(source);
    if (!timing) return 0;
    const { speed, loop } = this.values;
    const plays = loop === null && timing.kind === 'frames' ? timing.plays : playsOf(loop ?? false);
    const start = this.#made + toTicks(this.values.start);
    const time = mediaTime({ start, from: 0, to: timing.duration, speed, plays }, clock.now);
    return timing.kind === 'frames' ? frameAt(timing.starts, time) : lottieFrame(timing, time);
  }
}
