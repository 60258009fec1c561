import { InputError } from '../errors/errors.ts';
import { AlarmQueue, type Alarm } from './alarm-queue.ts';
import { MovingTargets } from './drivers.ts';
import { FrameRate } from './frame-rate.ts';
import { toMs, type Ticks } from './ticks.ts';

const MAX_EVENTS_PER_INSTANT = 1_000_000;
/** Of alarms, and of deferred work. A loop that starts things and never waits gets here before memory runs out. */
const MAX_PENDING = 250_000;

/** Hears when a timeline is set going, and when it halts. A jump ends one run and begins another. */
export interface RunObserver {
  began(timeline: object, now: Ticks, delay: Ticks): void;
  ended(timeline: object, now: Ticks): void;
}

/**
 * The master clock of one scene instance. It jumps from alarm to alarm, and never looks at the frames between them:
 * what moves smoothly is worked out from the time when somebody asks for it.
 */
export class Clock {
  /** The fixed step, which only `newFrame` handlers see. */
  rate = new FrameRate(30);
  /** True while the code that runs was set off by something that never ends. What it starts inherits that. */
  endless = false;
  readonly moving = new MovingTargets();
  /** Told before each piece of work that may change the scene, and of objects that gain an easing state or a handler. */
  witness: { beforeWork(): void; notice(object: object): void } | undefined;
  runs: RunObserver | undefined;
  #now: Ticks = 0;
  #serial = 0;
  #finiteAlarms = 0;
  #eventsThisInstant = 0;
  readonly #alarms = new AlarmQueue();
  #deferred: { work: () => void; endless: boolean }[] = [];

  get now(): Ticks {
    return this.#now;
  }

  /** The alarm that rings next. */
  get next(): Readonly<Alarm> | undefined {
    return this.#alarms.first;
  }

  get hasFiniteWork(): boolean {
    return this.#finiteAlarms > 0;
  }

  /** A number above every earlier one. */
  serial(): number {
    return ++this.#serial;
  }

  /** Sets or moves an alarm. One at `Infinity` never rings. */
  set(alarm: Alarm, time: Ticks, endless: boolean): void {
    this.cancel(alarm);
    if (this.#alarms.size === MAX_PENDING) throw this.#overloaded();
    alarm.time = time;
    alarm.endless = endless;
    this.#alarms.add(alarm);
    if (!endless) this.#finiteAlarms++;
  }

  cancel(alarm: Alarm): void {
    if (alarm.index < 0) return;
    this.#alarms.remove(alarm);
    if (!alarm.endless) this.#finiteAlarms--;
  }

  /** Does `work` at this instant, once the running code has returned and before the next alarm rings. */
  defer(work: () => void, endless = this.endless): void {
    if (this.#deferred.length === MAX_PENDING) throw this.#overloaded();
    this.#deferred.push({ work, endless });
  }

  /** Rings every alarm up to and at `time`, in order. */
  advanceTo(time: Ticks): void {
    this.#flush();
    for (let alarm = this.#alarms.first; alarm && alarm.time <= time; alarm = this.#alarms.first) {
      this.#moveTo(alarm.time);
      this.cancel(alarm);
      this.#perform(alarm.ring, alarm.endless);
      this.#flush();
    }
    this.#moveTo(time);
  }

  #overloaded(): InputError {
    return new InputError(
      `more than ${MAX_PENDING} animations and tasks are under way at ${toMs(this.#now)} ms ` +
        '(look for a loop that starts them and never waits for them)',
    );
  }

  #moveTo(time: Ticks): void {
    if (time <= this.#now) return;
    this.#now = time;
    this.#eventsThisInstant = 0;
    this.moving.sync('always');
  }

  #flush(): void {
    while (this.#deferred.length > 0) {
      const batch = this.#deferred;
      this.#deferred = [];
      for (const { work, endless } of batch) this.#perform(work, endless);
    }
  }

  #perform(work: () => void, endless: boolean): void {
    if (++this.#eventsThisInstant > MAX_EVENTS_PER_INSTANT) {
      throw new InputError(
        `more than ${MAX_EVENTS_PER_INSTANT} events happen at ${toMs(this.#now)} ms, so time cannot go on ` +
          '(give every endless loop or repeat a duration above 0)',
      );
    }
    this.endless = endless;
    this.witness?.beforeWork();
    work();
    this.endless = false;
  }
}
