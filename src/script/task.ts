import { Emitter } from '../events/emitter.ts';
import { Alarm } from '../time/alarm-queue.ts';
import type { Clock } from '../time/clock.ts';
import type { Ticks } from '../time/ticks.ts';

/**
 * Something that takes time, and that a script can wait for with `yield`. It starts by itself at the instant when it
 * was made, as soon as the running code has returned, unless `sequence` or the like has taken it over by then.
 */
export abstract class Task extends Emitter {
  /** @internal */
  static override readonly eventNames = ['completed'];
  /** `completed`: it has ended, other than by `cancel()`. */
  declare readonly $events: { completed: [] };
  /** @internal */
  protected readonly clock: Clock = this.scope.clock;
  #state: 'new' | 'claimed' | 'running' | 'done' = 'new';
  #waiters: (() => void)[] = [];
  #alarm: Alarm | undefined;

  constructor() {
    super();
    this.clock.defer(() => this.#state === 'new' && this.start());
  }

  /** Whether it has ended, or was cancelled. */
  get isDone(): boolean {
    return this.#state === 'done';
  }

  /** Ends it now, and leaves things as they are. Whatever waits for it goes on. */
  cancel(): void {
    if (this.isDone) return;
    this.#state = 'done';
    if (this.#alarm) this.clock.cancel(this.#alarm);
    this.abandon();
    this.finish();
  }

  /** Lets `yield*` do as `yield` does. */
  *[Symbol.iterator](): Generator<Task, void> {
    yield this;
  }

  /** @internal Leaves the start to the caller. */
  claim(): this {
    if (this.#state === 'new') this.#state = 'claimed';
    return this;
  }

  /** @internal Does nothing if it has started already. */
  start(): void {
    if (this.#state !== 'new' && this.#state !== 'claimed') return;
    this.#state = 'running';
    this.begin();
  }

  /** @internal Calls back at the instant when it is done, though never from within the code that ended it. */
  whenDone(waiter: () => void): void {
    const { endless } = this.clock;
    const resume = (): void => this.clock.defer(waiter, endless);
    if (this.isDone) resume();
    else this.#waiters.push(resume);
  }

  /** @internal */
  protected abstract begin(): void;

  /** @internal Stops all that it has set going or taken over. */
  protected abandon(): void {}

  /** @internal */
  protected finish(): void {
    if (!this.isDone && this.hasHandlers('completed')) this.clock.defer(() => this.emit('completed'));
    this.#state = 'done';
    for (const resume of this.#waiters.splice(0)) resume();
  }

  /** @internal Does `work` later, unless it is cancelled first. One such wait at a time. */
  protected after(delay: Ticks, work: () => void, endless = false): void {
    this.#alarm = new Alarm(work);
    this.#alarm.order = this.clock.serial();
    this.clock.set(this.#alarm, this.clock.now + delay, endless || this.clock.endless);
  }
}
