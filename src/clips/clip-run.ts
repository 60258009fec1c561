import { InputError } from '../errors/errors.ts';
import { mediaEnd, mediaTime, type MediaSpan } from '../media/media-time.ts';
import type { PropertyObject } from '../properties/property-object.ts';
import { Task } from '../script/task.ts';
import { Alarm } from '../time/alarm-queue.ts';
import type { Ticks } from '../time/ticks.ts';

/** What differs between the kinds of file that play. */
export interface Medium<Clip extends PropertyObject> {
  /** Whether it plays without being asked to. */
  startsByItself(clip: Clip): boolean;
  /** How it would play if it were started at `now`. */
  plan(clip: Clip, now: Ticks): MediaSpan;
  /** Adds whatever is to be heard to the soundtrack, and returns what cuts that off. */
  sound?(clip: Clip, span: MediaSpan): (() => void) | undefined;
}

/** As `medium.plan`, naming the clip in an error. */
export function planRun(clip: PropertyObject, medium: Medium<PropertyObject>, now: Ticks): MediaSpan {
  try {
    return medium.plan(clip, now);
  } catch (error) {
    throw InputError.at(clip, error);
  }
}

/** One playing of a clip, with the file and the timing that the clip has when this begins. */
export class ClipRun extends Task {
  /** Whether it plays even if the clip does not start by itself. */
  isAskedFor = false;
  /** Undefined until it has begun. */
  span: MediaSpan | undefined;
  readonly #clip: PropertyObject;
  readonly #medium: Medium<PropertyObject>;
  readonly #end = new Alarm(() => this.finish());
  #stoppedAt: Ticks = Infinity;
  #cutSound: (() => void) | undefined;

  constructor(clip: PropertyObject, medium: Medium<PropertyObject>) {
    super();
    this.#clip = clip;
    this.#medium = medium;
  }

  /** The file's time at this instant, which holds still outside the run. Undefined until it has begun. */
  get fileTime(): Ticks | undefined {
    return this.span && mediaTime(this.span, Math.min(this.clock.now, this.#stoppedAt));
  }

  /** Begins again from this instant, with the clip's present settings. Whatever waits for it goes on waiting. */
  replan(): void {
    this.#silence();
    const span = (this.span = planRun(this.#clip, this.#medium, this.clock.now));
    if (this.scope.isSurvey) this.#cutSound = this.#medium.sound?.(this.#clip, span);
    const end = mediaEnd(span);
    this.#end.order = this.clock.serial();
    this.clock.set(this.#end, end, end === Infinity || this.clock.endless);
  }

  protected override begin(): void {
    if (this.isAskedFor || this.#medium.startsByItself(this.#clip)) this.replan();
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
    this.#cutSound?.();
    this.#cutSound = undefined;
  }
}
