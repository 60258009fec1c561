import type { Emitter } from '../events/emitter.ts';
import { Alarm } from './alarm-queue.ts';
import type { Clock } from './clock.ts';
import type { Driver } from './drivers.ts';
import { Markers } from './markers.ts';
import { Playhead } from './playhead.ts';
import { toMs, type Ticks } from './ticks.ts';

type State = 'idle' | 'delayed' | 'playing' | 'paused' | 'finished';

/**
 * The moving part of a timeline: it runs a playhead on the clock, applies the drivers, and emits the owner's events.
 * It keeps one alarm, set for the next instant that anybody could notice. With no handler, that is the run's end.
 */
export class Transport {
  state: State = 'idle';
  /** The time between the last two `newFrame` events. */
  delta: Ticks = 0;
  readonly #owner: Emitter;
  readonly #clock: Clock;
  readonly #head = new Playhead();
  readonly #alarm = new Alarm(() => this.#ring());
  #markers: Markers | undefined;
  #drivers: readonly Driver[] = [];
  #waiters: ((finished: boolean) => void)[] = [];
  #watchers: readonly ((finished: boolean) => void)[] = [];
  /** The instant that the playhead stands for. */
  #movedAt: Ticks = 0;
  #delayLeft: Ticks = 0;
  #lastFrameAt: Ticks = 0;
  /** What has been done at the playhead's present place, and must not be done again. */
  #done = { frame: false, markers: false };
  #hasBegun = false;
  #turnsOnRestart = false;
  #stopsAtEachCycle = false;
  #inheritsEndless = false;
  /** Counts the calls that change course, so that an event can tell that a handler has made one. */
  #changes = 0;

  constructor(owner: Emitter) {
    this.#owner = owner;
    this.#clock = owner.scope.clock;
  }

  /** The playhead, at the clock's time. */
  get head(): Playhead {
    const distance = this.#clock.now - this.#movedAt;
    if (this.state === 'playing' && distance > 0) {
      this.#movedAt += distance;
      this.#done.frame = this.#done.markers = false;
      if (this.#stopsAtEachCycle) this.#head.move(distance);
      else this.#head.travel(distance);
    }
    return this.#head;
  }

  get markers(): Markers {
    return (this.#markers ??= new Markers(this.#head));
  }

  get isRunning(): boolean {
    return this.state === 'playing' || this.state === 'delayed';
  }

  /** Whether it has been started, and has not stopped since. */
  get isUnderWay(): boolean {
    return this.isRunning || this.state === 'paused';
  }

  /** Whether the drivers have read their start values for this run. */
  get hasBegun(): boolean {
    return this.#hasBegun;
  }

  start(delay: Ticks): void {
    if (this.isRunning) return;
    if (this.state === 'finished') {
      this.#head.turn(Number(this.#turnsOnRestart));
      this.#reset();
    }
    if (this.state !== 'paused') this.#delayLeft = delay;
    this.#changes++;
    this.#inheritsEndless = this.#clock.endless;
    this.#alarm.order = this.#clock.serial();
    this.#clock.runs?.began(this.#owner, this.#clock.now, this.#delayLeft);
    if (this.#delayLeft === 0) return this.#play();
    this.state = 'delayed';
    this.#movedAt = this.#clock.now;
    this.schedule();
  }

  pause(): void {
    if (!this.isRunning) return;
    if (this.state === 'delayed') this.#delayLeft -= this.#clock.now - this.#movedAt;
    this.#halt('paused');
    this.#owner.emit('paused');
  }

  stop(): void {
    const wasUnderWay = this.isUnderWay;
    this.#halt('idle');
    this.#head.rewind();
    this.#reset();
    if (wasUnderWay) this.#announceStop(false);
  }

  /** Changes the playhead or what its progress means, and has the targets follow at once. */
  adjust(change: (head: Playhead) => void): void {
    const { position, backward } = this.head;
    change(this.#head);
    if (backward !== this.#head.backward) this.#turnsOnRestart = false;
    if (position !== this.#head.position || backward !== this.#head.backward) this.#changes++;
    if (this.state === 'playing') this.#refresh();
    this.schedule();
  }

  /** Moves the playhead, passing over any markers. The targets follow, whether or not it is running. */
  jump(position: Ticks, isRewind: boolean): void {
    if (this.state === 'finished') {
      this.state = 'idle';
      this.#head.cycle = 0;
    }
    this.adjust((head) => (head.position = position));
    this.#done.markers = !isRewind;
    if (this.state === 'playing') {
      this.#clock.runs?.ended(this.#owner, this.#clock.now);
      this.#clock.runs?.began(this.#owner, this.#clock.now, 0);
    }
    if (this.state !== 'playing' && (this.#hasBegun || !isRewind)) {
      this.#engage();
      this.#disengage();
    }
    this.schedule();
  }

  /** Has a driver follow the playhead, until the function that it returns is called. */
  drive(driver: Driver): () => void {
    this.#drivers = [...this.#drivers, driver];
    if (this.#hasBegun) driver.begin?.();
    if (this.state === 'playing') driver.target.add(driver);
    return () => {
      driver.target.remove(driver);
      this.#drivers = this.#drivers.filter((other) => other !== driver);
    };
  }

  /** Calls back once, after the next `stopped` event. Unlike a handler, it does not count as the scene's code. */
  whenStopped(waiter: (finished: boolean) => void): void {
    this.#waiters.push(waiter);
  }

  /** As `whenStopped`, for every stop until the function that it returns is called. */
  watchStops(watcher: (finished: boolean) => void): () => void {
    this.#watchers = [...this.#watchers, watcher];
    return () => void (this.#watchers = this.#watchers.filter((other) => other !== watcher));
  }

  /** Sets the alarm afresh. Called whenever the next noticeable instant may have changed. */
  schedule(): void {
    if (!this.isRunning) return;
    const time = this.state === 'delayed' ? this.#movedAt + this.#delayLeft : this.#nextInstant();
    this.#clock.set(this.#alarm, time, this.#inheritsEndless || this.#head.repeat === Infinity);
  }

  #nextInstant(): Ticks {
    const { head } = this;
    const { now, rate } = this.#clock;
    const wantsFrames = this.#owner.hasHandlers('newFrame');
    const markers = this.#owner.hasHandlers('markerReached') ? this.#markers : undefined;
    this.#stopsAtEachCycle = wantsFrames || !!markers || this.#owner.hasHandlers('completed') || head.duration === 0;
    if (!this.#stopsAtEachCycle) return now + head.leftInRun;
    const frame = wantsFrames ? rate.timeOf(rate.frameFrom(now + Number(this.#done.frame))) : Infinity;
    const toMarker = markers?.distanceToNext(Number(this.#done.markers)) ?? Infinity;
    return Math.min(frame, now + toMarker, now + head.leftInCycle);
  }

  #play(): void {
    this.state = 'playing';
    this.#delayLeft = 0;
    this.#movedAt = this.#lastFrameAt = this.#clock.now;
    this.#engage();
    this.schedule();
    this.#owner.emit('started');
  }

  #ring(): void {
    if (this.state === 'delayed') return this.#play();
    const changes = this.#changes;
    const isAtEnd = this.head.leftInCycle === 0;
    const { now, rate } = this.#clock;
    if (!this.#done.frame && (isAtEnd || rate.timeOf(rate.frameFrom(now)) === now)) this.#emitFrame();
    if (changes === this.#changes && !this.#done.markers) {
      this.#done.markers = true;
      const time = toMs(this.#head.position);
      for (const name of this.#markers?.here() ?? []) this.#owner.emit('markerReached', name, time);
    }
    if (changes === this.#changes && this.#head.leftInCycle === 0) this.#endCycle();
    this.schedule();
  }

  #emitFrame(): void {
    this.#done.frame = true;
    if (!this.#owner.hasHandlers('newFrame')) return;
    this.delta = this.#clock.now - this.#lastFrameAt;
    this.#lastFrameAt = this.#clock.now;
    this.#owner.scope.aside(this.#alarm.order, () => this.#owner.emit('newFrame', toMs(this.#head.position)));
  }

  #endCycle(): void {
    const head = this.#head;
    if (head.isLastCycle) {
      this.#halt('finished');
      this.#turnsOnRestart = true;
      return this.#announceStop(true);
    }
    const { position, backward } = head;
    this.#owner.emit('completed');
    if (this.state === 'idle') return;
    // A handler that has moved the playhead or turned it round has chosen how the next cycle begins.
    if (position !== head.position || backward !== head.backward) head.cycle++;
    else head.turn();
    if (head.position !== position) this.#done = { frame: false, markers: false };
    if (this.state === 'playing') this.#refresh();
  }

  #announceStop(finished: boolean): void {
    const waiters = [...this.#watchers, ...this.#waiters];
    this.#waiters = [];
    if (finished) this.#owner.emit('completed');
    this.#owner.emit('stopped', finished);
    for (const waiter of waiters) waiter(finished);
  }

  #halt(state: State): void {
    if (this.state === 'playing') {
      void this.head;
      this.#disengage();
    }
    this.#clock.runs?.ended(this.#owner, this.#clock.now);
    this.state = state;
    this.#changes++;
    this.#clock.cancel(this.#alarm);
  }

  #reset(): void {
    this.#head.cycle = 0;
    this.#hasBegun = false;
    this.#done = { frame: false, markers: false };
  }

  #engage(): void {
    if (!this.#hasBegun) for (const driver of this.#drivers) driver.begin?.();
    this.#hasBegun = true;
    for (const driver of this.#drivers) driver.target.add(driver);
  }

  #disengage(): void {
    for (const driver of this.#drivers) driver.target.remove(driver);
  }

  #refresh(): void {
    for (const driver of this.#drivers) driver.target.refresh();
  }
}
