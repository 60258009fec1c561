import { Drivers, type Driver } from '../time/drivers.ts';
import { Timeline } from '../time/timeline.ts';
import { TIMELINE_KEYS, type TimelineOptions } from '../time/timing.ts';
import { checkKeys } from '../values/value-type.ts';
import { TransitionSet } from './transition-set.ts';

/** What a transition is made with. */
export interface TransitionOptions<Target extends object = object> extends TimelineOptions {
  target?: Target;
  /** Whether it leaves its target's named transitions once it has finished. */
  removeOnComplete?: boolean;
  /** Poses things for a progress. It may be called any number of times, so it must not count or accumulate. */
  update?: (progress: number) => void;
}

export const TRANSITION_KEYS = [...TIMELINE_KEYS, 'target', 'removeOnComplete', 'update'];

/** A timeline that changes something as it plays. Unlike a `newFrame` handler, it is exact at every instant. */
export class Transition<Target extends object = object> extends Timeline {
  /** Whether it leaves its target's named transitions once it has finished. */
  removeOnComplete: boolean;
  #target: Target | undefined;
  #releases: (() => void)[] | undefined;

  constructor(options: TransitionOptions<Target> = {}) {
    checkKeys(options, TRANSITION_KEYS, 'Transition');
    const { target, removeOnComplete = false, update, ...timing } = options;
    super(timing);
    this.#target = target;
    this.removeOnComplete = removeOnComplete;
    if (update) this.transport.drive({ target: new Drivers(this.scope, 'always'), apply: () => update(this.progress) });
  }

  /** The object that it animates. */
  get target(): Target | undefined {
    return this.#target;
  }

  set target(target: Target | undefined) {
    if (target === this.#target) return;
    this.#target = target;
    this.reconnect();
  }

  override start(): this {
    this.#connect();
    if (!this.transport.isUnderWay) this.#stopWithTarget();
    return super.start();
  }

  override seek(place: number | string): this {
    this.#connect();
    return super.seek(place);
  }

  override skip(ms: number): this {
    this.#connect();
    return super.skip(ms);
  }

  /** @internal The drivers that carry the progress to the target. Throws if something that they need is missing. */
  protected createDrivers(): Driver[] {
    return [];
  }

  /** @internal Replaces the drivers, after a change to what they were made from. */
  protected reconnect(): void {
    for (const release of this.#releases ?? []) release();
    this.#releases = undefined;
    if (this.#target && this.transport.isUnderWay) this.#connect();
  }

  #stopWithTarget(): void {
    const target = this.#target;
    const transitions: unknown = Reflect.get(Object(target), 'transitions');
    if (!(transitions instanceof TransitionSet)) return;
    this.transport.whenStopped(transitions.track(() => this.#target === target && this.stop()));
  }

  #connect(): void {
    this.#releases ??= this.createDrivers().map((driver) => this.transport.drive(driver));
  }
}
