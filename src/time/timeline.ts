import { resolveEasing, type Easing, type EasingFunction } from '../easing/easing.ts';
import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import { Emitter } from '../events/emitter.ts';
import { boolean } from '../values/types.ts';
import { checkKeys, readValue } from '../values/value-type.ts';
import type { MarkerPlace } from './markers.ts';
import { toMs, toTicks, type Ticks } from './ticks.ts';
import { direction, milliseconds, repeatCount, TIMELINE_KEYS, type Direction, type TimelineOptions } from './timing.ts';
import { Transport } from './transport.ts';

/** A timeline's events and their arguments. At one instant they come in this order. */
export interface TimelineEvents {
  /** It has begun to play, after any delay, or goes on after a pause. */
  started: [];
  /** At each frame while it plays, and at each cycle's end. The only event that depends on the frame rate. */
  newFrame: [elapsed: number];
  markerReached: [name: string, elapsed: number];
  /** A cycle has ended. */
  completed: [];
  paused: [];
  /** Its last cycle has ended, or `stop()` was called. */
  stopped: [finished: boolean];
}

/** A span of time that plays on the scene's clock, and turns it into eased progress and events. */
export class Timeline extends Emitter {
  /** @internal */
  static override readonly eventNames = ['started', 'newFrame', 'markerReached', 'completed', 'paused', 'stopped'];
  declare readonly $events: TimelineEvents;
  /** @internal */
  readonly transport = new Transport(this);
  #delay: Ticks = 0;
  #easing!: Easing;
  #curve!: EasingFunction;

  constructor(options: TimelineOptions = {}) {
    super();
    checkKeys(options, TIMELINE_KEYS, 'Timeline');
    this.easing = options.easing ?? 'linear';
    this.duration = options.duration ?? this.#curve.duration ?? 1000;
    if (options.delay !== undefined) this.delay = options.delay;
    if (options.repeat !== undefined) this.repeat = options.repeat;
    if (options.autoReverse !== undefined) this.autoReverse = options.autoReverse;
    if (options.direction !== undefined) this.direction = options.direction;
    for (const name in options.markers) this.addMarker(name, options.markers[name]);
  }

  /** The length of one cycle, in milliseconds. */
  get duration(): number {
    return toMs(this.transport.head.duration);
  }

  set duration(ms: number) {
    const duration = toTicks(readValue(milliseconds, ms, 'duration'));
    this.transport.adjust((head) => {
      const isUnplayed = head.backward && head.position === head.duration;
      head.duration = duration;
      head.position = isUnplayed ? duration : Math.min(head.position, duration);
    });
  }

  /** The milliseconds between `start()` and the first cycle. */
  get delay(): number {
    return toMs(this.#delay);
  }

  set delay(ms: number) {
    this.#delay = toTicks(readValue(milliseconds, ms, 'delay'));
  }

  /** The curve that turns elapsed time into `progress`. */
  get easing(): Easing {
    return this.#easing;
  }

  set easing(easing: Easing) {
    const curve = resolveEasing(easing, 'easing');
    this.#easing = easing;
    this.transport.adjust(() => (this.#curve = curve));
  }

  /** How many cycles follow the first; `Infinity` for no end. */
  get repeat(): number {
    return this.transport.head.repeat;
  }

  set repeat(count: number) {
    this.transport.adjust((head) => (head.repeat = readValue(repeatCount, count, 'repeat')));
  }

  /** Whether the direction turns after each cycle. */
  get autoReverse(): boolean {
    return this.transport.head.autoReverse;
  }

  set autoReverse(value: boolean) {
    this.transport.adjust((head) => (head.autoReverse = readValue(boolean, value, 'autoReverse')));
  }

  /** The way that it runs now. Turned before it has played, it starts from the other end. */
  get direction(): Direction {
    return this.transport.head.backward ? 'backward' : 'forward';
  }

  set direction(value: Direction) {
    const backward = readValue(direction, value, 'direction') === 'backward';
    this.transport.adjust((head) => {
      const isUnplayed = head.leftInCycle === head.duration;
      head.backward = backward;
      if (isUnplayed) head.rewind();
    });
  }

  /** The playhead's place in the cycle, from 0 to `duration`. It counts down when running backward. */
  get elapsed(): number {
    return toMs(this.transport.head.position);
  }

  /** `elapsed` over `duration`, eased. */
  get progress(): number {
    return this.eased(this.transport.head.fraction);
  }

  /** @internal A share of the duration, eased. */
  protected eased(fraction: number): number {
    const progress = this.#curve(fraction);
    if (Number.isFinite(progress)) return progress;
    throw new InputError(`an easing function gave ${quote(progress)} for ${fraction}, expected a finite number`);
  }

  /** The milliseconds between the last two `newFrame` events. */
  get delta(): number {
    return toMs(this.transport.delta);
  }

  /** The number of the cycle that it is in, from 0. */
  get currentRepeat(): number {
    return this.transport.head.cycle;
  }

  /** False during the delay, too. */
  get isPlaying(): boolean {
    return this.transport.state === 'playing';
  }

  /** The markers' names. */
  get markers(): string[] {
    return this.transport.markers.names();
  }

  /** Plays after the delay, or goes on after a pause. One that has finished plays again from the start. */
  start(): this {
    this.transport.start(this.#delay);
    return this;
  }

  /** Holds the playhead where it is. */
  pause(): this {
    this.transport.pause();
    return this;
  }

  /** Halts and rewinds. What it animates stays as it is. */
  stop(): this {
    this.transport.stop();
    return this;
  }

  /** Goes back to the start of the cycle. */
  rewind(): this {
    const { backward, duration } = this.transport.head;
    this.transport.jump(backward ? duration : 0, true);
    return this;
  }

  /** Goes to a time in the cycle, or to a marker. No event is emitted for what it passes. */
  seek(place: number | string): this {
    const { head, markers } = this.transport;
    const to =
      typeof place === 'string' ? markers.positionOf(place) : toTicks(readValue(milliseconds, place, 'seek()'));
    this.transport.jump(Math.min(to, head.duration), false);
    return this;
  }

  /** Jumps ahead in the direction of play, wrapping round past the cycle's end. */
  skip(ms: number): this {
    const { backward, duration, leftInCycle } = this.transport.head;
    const ahead = duration - leftInCycle + toTicks(readValue(milliseconds, ms, 'skip()'));
    const wrapped = ahead > duration ? ahead % duration || 0 : ahead;
    this.transport.jump(backward ? duration - wrapped : wrapped, false);
    return this;
  }

  /** Names a place, at which `markerReached` is emitted in each cycle. */
  addMarker(name: string, place: MarkerPlace): this {
    this.transport.markers.add(name, place);
    this.transport.schedule();
    return this;
  }

  /** Removes a marker. */
  removeMarker(name: string): this {
    this.transport.markers.remove(name);
    return this;
  }

  /** @internal */
  protected override handlersChanged(): void {
    this.transport.schedule();
  }
}
