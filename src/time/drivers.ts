import { InputError, type Culprit } from '../errors/errors.ts';
import type { Scope } from '../scene/scope.ts';

/** Writes a timeline's progress into one target. What it writes must depend on the time alone. */
export interface Driver {
  readonly target: Drivers;
  /** Called as each run of the timeline begins, with the target up to date: the place to read start values. */
  begin?(): void;
  apply(): void;
}

/**
 * When a target has to be brought up to the clock's time.
 * - `onRead`: its accessors see to it, as an actor's do.
 * - `beforeCode`: it is plain data, which any of the scene's code may look at.
 * - `always`: writing to it runs code, which may change anything.
 */
export type Urgency = 'onRead' | 'beforeCode' | 'always';

/**
 * The drivers at work on one target, oldest first, so that the newest has the last word. They are applied only when
 * the target's values are needed, which is why an event costs the same however many other things are moving.
 */
export class Drivers {
  readonly urgency: Urgency;
  readonly #scope: Scope;
  readonly #owner: Culprit | undefined;
  #list: readonly Driver[] = [];
  #syncedAt = -1;
  #lane = 0;
  #isClosed = false;

  constructor(scope: Scope, urgency: Urgency, owner?: Culprit) {
    this.#owner = owner;
    this.#scope = scope;
    this.urgency = urgency;
  }

  /** Whether the target is gone for good. */
  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** Brings the target up to the clock's time. */
  sync(): void {
    if (this.#list.length > 0 && this.#syncedAt !== this.#scope.clock.now) this.refresh();
  }

  /** Applies the drivers again, after a timeline has jumped. */
  refresh(): void {
    const { now, moving } = this.#scope.clock;
    this.#syncedAt = now;
    if (this.urgency === 'always') moving.sync('beforeCode');
    const { isApplying } = moving;
    moving.isApplying = true;
    try {
      this.#scope.aside(this.#lane, this.#applyAll);
    } catch (error) {
      throw error instanceof InputError ? error.locate(this.#owner?.whereWritten?.()) : error;
    } finally {
      moving.isApplying = isApplying;
    }
  }

  add(driver: Driver): void {
    if (this.#isClosed) return;
    this.#lane ||= this.#scope.clock.serial();
    this.#list = [...this.#list, driver];
    this.#scope.clock.moving.add(this);
    this.refresh();
  }

  /** Leaves the target as the driver has it at this instant. */
  remove(driver: Driver): void {
    this.sync();
    this.#list = this.#list.filter((other) => other !== driver);
    if (this.#list.length === 0) this.#scope.clock.moving.delete(this);
    this.#scope.clock.moving.announce(this);
  }

  /** Leaves the target as it is at this instant, for good, though timelines that it shared with others play on. */
  close(): void {
    for (const driver of this.#list) this.remove(driver);
    this.#isClosed = true;
  }

  readonly #applyAll = (): void => {
    for (const driver of this.#list) driver.apply();
  };
}

/** The targets of one scene that have a driver at work. */
export class MovingTargets {
  /** True while a driver runs. When that happens depends on the frame rate, so it must not start or stop anything. */
  isApplying = false;
  readonly #sets = { always: new Set<Drivers>(), beforeCode: new Set<Drivers>(), onRead: new Set<Drivers>() };
  readonly #isStale = { beforeCode: false, onRead: false };
  readonly #watchers = new Map<Drivers, () => void>();

  add(target: Drivers): void {
    this.#sets[target.urgency].add(target);
    this.announce(target);
  }

  delete(target: Drivers): void {
    this.#sets[target.urgency].delete(target);
  }

  /** Whether a target's values may change with time: by its own drivers, or by one that runs code. */
  mayMove(target: Drivers): boolean {
    return this.#sets[target.urgency].has(target) || this.#sets.always.size > 0;
  }

  /** Calls back whenever a driver that may move a target comes or goes, until the function that it returns is called. */
  watch(target: Drivers, watcher: () => void): () => void {
    this.#watchers.set(target, watcher);
    return () => void this.#watchers.delete(target);
  }

  /** Tells the watchers that a target has gained or lost a driver. */
  announce(target: Drivers): void {
    if (target.urgency === 'always') for (const watcher of this.#watchers.values()) watcher();
    else this.#watchers.get(target)?.();
  }

  /** Brings all targets of one urgency up to date. The clock passes `always` each time that it moves. */
  sync(urgency: Urgency): void {
    if (urgency === 'always') this.#isStale.beforeCode = this.#isStale.onRead = true;
    else if (this.#isStale[urgency]) this.#isStale[urgency] = false;
    else return;
    for (const target of this.#sets[urgency]) target.sync();
  }

  syncAll(): void {
    this.sync('beforeCode');
    this.sync('onRead');
  }
}
