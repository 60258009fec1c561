import type { Alpha } from '../alpha/alpha.ts';
import { countUpTo } from '../path/arc-length.ts';
import type { Outline } from '../path/outline.ts';
import type { Scope } from '../scene/scope.ts';
import { Alarm } from '../time/alarm-queue.ts';
import type { Clock } from '../time/clock.ts';
import { Drivers } from '../time/drivers.ts';
import type { Playhead } from '../time/playhead.ts';
import type { Ticks } from '../time/ticks.ts';
import { findArrivals, type Arrivals } from './arrivals.ts';

/** Puts it before every timeline at one instant, so that the last knot comes before `completed`. */
const BEFORE_TIMELINES = -(2 ** 40);

/**
 * Rings at the instants when an alpha brings a path's traveller to a knot. A driver tells it of each change of course.
 * That also runs at frames, which is harmless: the next arrival follows from the playhead alone.
 */
export class KnotAlarm {
  readonly #clock: Clock;
  readonly #alpha: Alpha;
  readonly #outline: Outline;
  readonly #announce: (knot: number) => void;
  readonly #alarm = new Alarm(() => this.#ring());
  readonly #release: () => void;
  #cache: { key: readonly unknown[]; forward?: Arrivals; backward?: Arrivals } = { key: [] };
  #due: readonly number[] = [];
  /** When the knots at the start of a cycle were last dealt with. */
  #startedAt: Ticks;
  #inheritsEndless = false;
  #isStopped = false;

  /** `previous` is the alarm that it replaces, whose knots of this instant are neither lost nor repeated. */
  constructor(scope: Scope, alpha: Alpha, outline: Outline, announce: (knot: number) => void, previous?: KnotAlarm) {
    this.#clock = scope.clock;
    this.#alpha = alpha;
    this.#outline = outline;
    this.#announce = announce;
    this.#startedAt = previous ? previous.#startedAt : -1;
    this.#alarm.order = BEFORE_TIMELINES + this.#clock.serial();
    this.#release = alpha.drive({
      target: new Drivers(scope, 'onRead'),
      begin: () => (this.#inheritsEndless = this.#clock.endless),
      apply: () => this.#plan(),
    });
  }

  /** Knots that are due at this very instant are still announced. */
  stop(): void {
    this.#release();
    this.#isStopped = true;
    if (!this.#isDue) this.#clock.cancel(this.#alarm);
  }

  get #isDue(): boolean {
    return this.#alarm.index >= 0 && this.#alarm.time === this.#clock.now;
  }

  #plan(): void {
    const { timeline } = this.#alpha;
    if (!timeline?.isPlaying || this.#isDue || this.#isStopped) return;
    const { head } = timeline.transport;
    const { now } = this.#clock;
    const { times, knots } = this.#arrivals(head);
    const elapsed = head.duration - head.leftInCycle;
    // Where a timeline turns round, the cycle before has reached the knot already.
    const isStart = elapsed === 0 && this.#startedAt !== now && !(head.autoReverse && head.cycle > 0);
    if (isStart) this.#startedAt = now;
    else if (head.leftInCycle === 0) return this.#clock.cancel(this.#alarm);
    const next = isStart ? 0 : countUpTo(times, elapsed);
    const time = times[next] ?? head.duration;
    this.#due = knots.slice(next, countUpTo(times, time));
    // The timeline's own alarm decides how long the scene lasts.
    this.#clock.set(this.#alarm, now + time - elapsed, true);
  }

  #ring(): void {
    const { timeline } = this.#alpha;
    if (!timeline?.isPlaying) return;
    const endless = this.#inheritsEndless || timeline.repeat === Infinity;
    for (const knot of this.#due) this.#clock.defer(() => this.#announce(knot), endless);
    this.#plan();
  }

  #arrivals({ duration, backward }: Playhead): Arrivals {
    const key = [this.#alpha.easing, duration];
    if (key.some((part, i) => part !== this.#cache.key[i])) this.#cache = { key };
    const progressAt = (time: Ticks): number => {
      const share = duration > 0 ? time / duration : 1;
      return this.#alpha.valueAt(backward ? 1 - share : share);
    };
    return (this.#cache[backward ? 'backward' : 'forward'] ??= findArrivals(this.#outline, duration, progressAt));
  }
}
