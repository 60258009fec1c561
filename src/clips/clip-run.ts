import { InputError } from '../errors/errors.ts';
import { mediaEnd, mediaTime, type MediaSpan } from '../media/media-time.ts';
import type { PropertyObject } from '../properties/property-object.ts';
import type { Values } from '../properties/property.ts';
import { Task } from '../script/task.ts';
import { Alarm } from '../time/alarm-queue.ts';
import { toMs, toTicks, type Ticks } from '../time/ticks.ts';
import type { CLIP_PROPERTIES } from './clip-properties.ts';
import { Envelope } from './envelope.ts';
import type { Sound } from './sound.ts';
import { Soundtrack } from './soundtrack.ts';

/** A Video or an Audio. */
export type Clip = PropertyObject & {
  readonly values: Values<typeof CLIP_PROPERTIES>;
  /** How long its file is, and whether there is anything to hear in it. */
  measureFile(source: string): { readonly duration: Ticks; readonly hasSound: boolean };
};

/** How a clip would play if it were started at `now`. */
export function planClip(clip: Clip, now: Ticks): MediaSpan {
  const { source, start, trimStart, trimEnd, speed, loop } = clip.values;
  const span = { start: now + toTicks(start), from: toTicks(trimStart), speed };
  if (source === null) return { ...span, to: span.from, plays: 1 };
  try {
    const { duration } = clip.measureFile(source);
    if (span.from >= duration) {
      const end = Number(toMs(duration).toFixed(1));
      throw new InputError(`trimStart is ${trimStart}, expected less than the file's ${end} ms`);
    }
    if (trimEnd !== null && trimEnd < trimStart + 1) {
      throw new InputError(
        `trimEnd is ${trimEnd}, expected a time in the file at least 1 ms after trimStart (${trimStart})`,
      );
    }
    return { ...span, to: Math.min(duration, toTicks(trimEnd ?? Infinity)), plays: loop ? Infinity : 1 };
  } catch (error) {
    throw InputError.at(clip, error);
  }
}

/** One playing of a clip, with the file and the timing that the clip has when this begins. */
export class ClipRun extends Task {
  /** Whether it plays even if the clip's `autoplay` is off. */
  isAskedFor = false;
  readonly #clip: Clip;
  readonly #end = new Alarm(() => this.finish());
  #span: MediaSpan | undefined;
  #stoppedAt: Ticks = Infinity;
  #stopMetering: (() => void) | undefined;

  constructor(clip: Clip) {
    super();
    this.#clip = clip;
  }

  get hasBegun(): boolean {
    return this.#span !== undefined;
  }

  /** The file's time at this instant, which holds still outside the run. Undefined until it has begun. */
  get fileTime(): Ticks | undefined {
    return this.#span && mediaTime(this.#span, Math.min(this.clock.now, this.#stoppedAt));
  }

  /** Begins again from this instant, with the clip's present settings. Whatever waits for it goes on waiting. */
  replan(): void {
    this.#silence();
    const span = (this.#span = planClip(this.#clip, this.clock.now));
    const { source } = this.#clip.values;
    if (this.scope.isSurvey && source !== null && this.#clip.measureFile(source).hasSound) this.#record(source, span);
    const end = mediaEnd(span);
    this.#end.order = this.clock.serial();
    this.clock.set(this.#end, end, end === Infinity || this.clock.endless);
  }

  protected override begin(): void {
    if (this.isAskedFor || this.#clip.values.autoplay) this.replan();
    else this.cancel();
  }

  protected override abandon(): void {
    this.#stoppedAt = this.clock.now;
    this.clock.cancel(this.#end);
  }

  protected override finish(): void {
    this.#silence();
    super.finish();
  }

  #silence(): void {
    this.#stopMetering?.();
    this.#stopMetering = undefined;
  }

  #record(source: string, span: MediaSpan): void {
    const [clip, { clock }, soundtrack] = [this.#clip, this, Soundtrack.of(this.scope)];
    const envelope = new Envelope();
    const read = (): void => {
      clip.drivers.sync();
      envelope.record(clock.now, clip.values.muted ? 0 : clip.values.volume);
    };
    const unmeter = soundtrack.meter(read);
    let cut: Ticks = Infinity;
    this.#stopMetering = () => {
      unmeter();
      cut = clock.now;
    };
    soundtrack.contribute((): Sound[] => {
      const { start, from: trimStart, to: trimEnd, speed, plays } = span;
      const end = Math.min(cut, clock.now);
      const { fadeIn, fadeOut } = clip.values;
      const gain =
        end > start ? envelope.faded({ start, end, fadeIn: toTicks(fadeIn), fadeOut: toTicks(fadeOut) }) : [];
      if (gain.length === 0) return [];
      return [{ source, owner: String(clip), start, end, trimStart, trimEnd, offset: 0, speed, loop: plays > 1, gain }];
    });
  }
}
