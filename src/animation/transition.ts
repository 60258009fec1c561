import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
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
  #group: Transition | undefined;
  readonly #update: Driver | undefined;
  #releases: (() => void)[] | undefined;

  constructor(options: TransitionOptions<Target> = {}) {
    checkKeys(options, TRANSITION_KEYS, 'Transition');
    const { target, removeOnComplete = false, update, ...timing } = options;
    if (update !== undefined && typeof update !== 'function') {
      throw new InputError(`Transition: update is ${quote(update)}, expected a function of the progress`);
    }
    super(timing);
    this.#target = target;
    this.removeOnComplete = removeOnComplete;
    this.#update = update && { target: new Drivers(this.scope, 'always'), apply: () => update(this.progress) };
    if (this.#update) this.transport.drive(this.#update);
  }

  /** The object that it animates. */
  get target(): Target | undefined {
    return this.#target ?? (this.#group?.target as Target | undefined);
  }

  set target(target: Target | undefined) {
    if (target === this.#target) return;
    this.#target = target;
    this.reconnect();
  }

  override get progress(): number {
    if (!this.#group) return super.progress;
    const { progress } = this.#group;
    // A curve is only defined from 0 to 1, so the group's overshoot goes straight through.
    return progress < 0 || progress > 1 ? progress : this.eased(progress);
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

  /** @internal The group whose time it follows. */
  get group(): Transition | undefined {
    return this.#group;
  }

  /** @internal Whether its drivers can be made as things stand. */
  get canDrive(): boolean {
    return this.target !== undefined;
  }

  /** @internal Joins a group, or leaves it. */
  follow(group: Transition | undefined): void {
    this.stop();
    this.#release();
    this.#group = group;
  }

  /** @internal All of its drivers, for its group to run. */
  driversForGroup(): Driver[] {
    return [...(this.#update ? [this.#update] : []), ...this.createDrivers()];
  }

  /** @internal Whether it is this transition, or a member of it at any depth. */
  protected isWithin(other: Transition): boolean {
    return other === this || (this.#group?.isWithin(other) ?? false);
  }

  /** @internal Whether the run that it is part of has read its start values. */
  protected get hasBegun(): boolean {
    return this.#group?.hasBegun ?? this.transport.hasBegun;
  }

  /** @internal The drivers that carry the progress to the target. Throws if something that they need is missing. */
  protected createDrivers(): Driver[] {
    return [];
  }

  /** @internal Replaces the drivers, after a change to what they were made from. */
  protected reconnect(): void {
    if (this.#group) return this.#group.reconnect();
    this.#release();
    if (this.canDrive && this.transport.isUnderWay) this.#connect();
  }

  #release(): void {
    for (const release of this.#releases ?? []) release();
    this.#releases = undefined;
  }

  #stopWithTarget(): void {
    const target = this.#target;
    const transitions: unknown = Reflect.get(Object(target), 'transitions');
    if (!(transitions instanceof TransitionSet)) return;
    this.transport.whenStopped(transitions.track(() => this.#target === target && this.stop()));
  }

  #connect(): void {
    if (this.#group) throw new InputError('a member of a TransitionGroup cannot play by itself (play the group)');
    this.#releases ??= this.createDrivers().map((driver) => this.transport.drive(driver));
  }
}
