import { PLAY_PROPERTIES } from '../clips/clip-properties.ts';
import { playable } from '../clips/playable.ts';
import type { Painter } from '../paint/painter.ts';
import { withProperties } from '../properties/with-properties.ts';
import { toTicks, type Ticks } from '../time/ticks.ts';
import { milliseconds } from '../time/timing.ts';
import { clamp, lerp, type Size } from '../values/geometry.ts';
import { fraction, length, nullable } from '../values/types.ts';
import { looping, lottieFrame, playSpeed, playsOf, type Stretch } from './image-timing.ts';
import { lottiePart, lottieTiming, segment } from './lottie-segment.ts';
import { PictureActor } from './picture-actor.ts';

/**
 * Skottie keeps time in single precision, where the tick before a segment's end rounds up to the end, which belongs to
 * what follows. So the last pose is this many frames short of it.
 */
const LAST_POSE = 0.01;

const LottiePicture = withProperties(PictureActor, 'Lottie', {
  ...PLAY_PROPERTIES,
  speed: { type: playSpeed, default: 1, doc: 'How fast it plays.' },
  loop: { type: looping, default: false, doc: 'Whether it repeats, or how many times it plays.' },
  segment: {
    type: nullable(segment),
    default: null,
    doc: "The part that plays: a marker's name, or two of the file's frame numbers. Null is the whole file.",
  },
  trimStart: { type: milliseconds, default: 0, doc: 'The time in the segment at which it begins.' },
  trimEnd: { type: nullable(milliseconds), default: null, doc: 'The time in the segment at which it ends.' },
  time: {
    type: nullable(length),
    default: null,
    doc: 'The milliseconds into the trimmed segment to show, in place of playing by the clock.',
  },
  progress: {
    type: nullable(fraction),
    default: null,
    doc: 'As `time`, from 0 to 1. It has the last word if both are set.',
  },
});

/** A Lottie animation, sharp at any scale. It plays from when it was made, and a script can `yield` it. */
export class Lottie extends playable(LottiePicture, {
  startsByItself: (lottie) => lottie.autoplay && (lottie.progress ?? lottie.time) === null,
  plan({ values, scope }, now) {
    const { source, start, speed, loop } = values;
    const part = source === null ? { from: 0, to: 0 } : lottiePart(lottieTiming(scope.host, source), values);
    return { ...part, start: now + toTicks(start), speed, plays: playsOf(loop) };
  },
}) {
  override paintContent(painter: Painter, size: Size): void {
    const { source, radius, progress, time } = this.values;
    if (source === null) return;
    const timing = lottieTiming(this.scope.host, source);
    const { rect, crop } = this.fitted(source, size);
    const part = ((progress ?? time) === null && this.run.span) || lottiePart(timing, this.values);
    const [first, end] = [lottieFrame(timing, part.from), lottieFrame(timing, part.to)];
    const frame = clamp(lottieFrame(timing, this.#time(part)), first, Math.max(first, end - LAST_POSE));
    painter.image(source, rect, { crop, radius, frame });
  }

  /** @internal */
  override checkAssets(): void {
    super.checkAssets();
    if (this.values.source !== null) lottiePart(lottieTiming(this.scope.host, this.values.source), this.values);
  }

  #time({ from, to }: Stretch): Ticks {
    const { progress, time } = this.values;
    if (progress !== null) return lerp(from, to, progress);
    return time === null ? (this.run.fileTime ?? from) : from + toTicks(time);
  }
}
