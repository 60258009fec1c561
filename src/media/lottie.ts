import { InputError } from '../errors/errors.ts';
import { didYouMean, oneOf, quote } from '../errors/phrases.ts';
import { fit } from '../paint/fit.ts';
import type { Painter } from '../paint/painter.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Step } from '../script/step.ts';
import { toMs, toTicks, type Ticks } from '../time/ticks.ts';
import { Timeline } from '../time/timeline.ts';
import { milliseconds } from '../time/timing.ts';
import { clamp, lerp, type Size } from '../values/geometry.ts';
import { boolean, either, fraction, length, nullable, number, record, string } from '../values/types.ts';
import { looping, lottieFrame, playSpeed, playsOf, type LottieTiming, type Stretch } from './image-timing.ts';
import { mediaEnd, mediaTime, type MediaSpan } from './media-time.ts';
import { PictureActor } from './picture-actor.ts';

type Frames = { readonly from: number; readonly to: number };

const frames = record<Frames, Frames | readonly [from: number, to: number]>('segment', { from: number, to: number });

/**
 * Skottie keeps time in single precision, where the tick before a segment's end rounds up to the end, which belongs to
 * what follows. So the last pose is this many frames short of it.
 */
const LAST_POSE = 0.01;

/** A Lottie animation, sharp at any scale. It plays from when it was made, and a script can `yield` it. */
export class Lottie extends withProperties(PictureActor, 'Lottie', {
  fit: { type: fit, default: 'contain', doc: "How the animation meets a box of another shape, as CSS's `object-fit`." },
  start: { type: milliseconds, default: 0, doc: 'The milliseconds that it holds its first pose before it plays.' },
  speed: { type: playSpeed, default: 1, doc: 'How fast it plays. Read when it starts.' },
  loop: { type: looping, default: false, doc: 'Whether it repeats, or how many times it plays. Read when it starts.' },
  segment: {
    type: nullable(either(string, frames)),
    default: null,
    doc: "The part that plays: a marker's name, or two of the file's frame numbers. Read when it starts.",
  },
  autoplay: { type: boolean, default: true, doc: 'Whether it starts when it is made. If not, it waits for `play()`.' },
  time: {
    type: nullable(length),
    default: null,
    doc: 'The milliseconds into the segment to show, in place of playing by the clock.',
  },
  progress: {
    type: nullable(fraction),
    default: null,
    doc: 'As `time`, from 0 to 1. It has the last word if both are set.',
  },
}) {
  #run: { readonly settings: string; readonly span: MediaSpan; readonly timeline: Timeline } | undefined;

  constructor(properties?: Partial<Lottie['$inputs']>) {
    super(properties);
    // Deferred, so that what the running code still sets on it counts.
    this.scope.clock.defer(() => {
      if (!this.#run && this.autoplay && (this.progress ?? this.time) === null && !this.isDestroyed) this.play();
    });
  }

  /** The milliseconds that one play of the segment takes, at its speed. */
  get duration(): number {
    const { source } = this;
    if (source === null) return 0;
    const { from, to } = this.#named(() => this.#stretch(this.#timing(source)));
    return toMs(to - from) / this.speed;
  }

  /** Plays the segment, after `start`, unless it is already playing with the same source, speed, loop and segment. */
  play(): this {
    const { source, start: delay, speed, loop, segment } = this;
    const settings = JSON.stringify([source, speed, loop, segment]);
    const isUnderWay = this.#run?.settings === settings && this.scope.clock.now < mediaEnd(this.#run.span);
    if (source === null || isUnderWay) return this;
    const stretch = this.#named(() => this.#stretch(this.#timing(source)));
    const span = { ...stretch, start: this.scope.clock.now + toTicks(delay), speed, plays: playsOf(loop) };
    const duration = toMs(mediaEnd({ ...span, start: 0, plays: loop === true ? 1 : span.plays }));
    this.#run?.timeline.stop();
    this.#run = {
      settings,
      span,
      timeline: new Timeline({ delay, duration, repeat: loop === true ? Infinity : 0 }).start(),
    };
    return this;
  }

  /** What a script waits for: the end of its play, which is started if it has not been. */
  toStep(): Step {
    return () => (this.#run ?? this.play().#run)?.timeline;
  }

  override paintContent(painter: Painter, size: Size): void {
    const { source, radius } = this.values;
    if (source === null) return;
    const timing = this.#timing(source);
    const { rect, crop } = this.fitted(source, size);
    const stretch = ((this.values.progress ?? this.values.time) === null && this.#run?.span) || this.#stretch(timing);
    const [first, end] = [lottieFrame(timing, stretch.from), lottieFrame(timing, stretch.to)];
    const frame = clamp(lottieFrame(timing, this.#time(stretch)), first, Math.max(first, end - LAST_POSE));
    painter.image(source, rect, { crop, radius, frame });
  }

  /** @internal */
  override checkAssets(): void {
    super.checkAssets();
    if (this.values.source !== null) this.#stretch(this.#timing(this.values.source));
  }

  /** @internal */
  override dispose(): void {
    this.#run?.timeline.stop();
    super.dispose();
  }

  #time({ from, to }: Stretch): Ticks {
    const { progress, time } = this.values;
    if (progress !== null) return lerp(from, to, progress);
    if (time !== null) return from + toTicks(time);
    return this.#run ? mediaTime(this.#run.span, this.scope.clock.now) : from;
  }

  #timing(source: string): LottieTiming {
    const timing = this.scope.host.imageTiming?.(source);
    if (timing?.kind === 'lottie') return timing;
    throw new InputError(`${quote(source)} is an image, expected a Lottie animation (show it with an Image)`);
  }

  #stretch({ duration, fps, firstFrame, markers }: LottieTiming): Stretch {
    const { segment } = this.values;
    if (segment === null) return { from: 0, to: duration };
    if (typeof segment === 'string') {
      const names = [...markers.keys()];
      const marked = markers.get(segment);
      if (marked) return marked;
      const known = names.length > 0 ? `expected ${oneOf(names.map(quote))}` : 'but the file has no markers';
      throw new InputError(`segment is ${quote(segment)}, ${known}${didYouMean(segment, names)}`);
    }
    const [from, to] = [segment.from, segment.to].map((frame) => toTicks(((frame - firstFrame) * 1000) / fps));
    if (from >= 0 && from < to && from < duration) return { from, to: Math.min(to, duration) };
    const range = `${firstFrame} to ${Math.round(firstFrame + (toMs(duration) * fps) / 1000)}`;
    throw new InputError(`segment is [${segment.from}, ${segment.to}], expected rising frame numbers within ${range}`);
  }

  /** Layout and painting name the actor in an error by themselves; a script does not. */
  #named<T>(ask: () => T): T {
    try {
      return ask();
    } catch (cause) {
      throw cause instanceof InputError ? new InputError(`${this}: ${cause.message}`, { cause }) : cause;
    }
  }
}
