import { Alarm } from '../time/alarm-queue.ts';
import type { PropertyObject } from './property-object.ts';

/** Equal numbers, or colours, points and lists with equal parts. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!a || !b || !(Array.isArray(a) || Object.getPrototypeOf(a) === Object.prototype)) return false;
  const parts = Object.entries(a);
  return parts.length === Object.keys(b).length && parts.every(([key, part]) => part === Reflect.get(Object(b), key));
}

/**
 * Emits `notify` for one object, for as long as that has a handler. How often a driver writes depends on who looks, so
 * writes are not what it reports: it compares the values with those last told of, at instants that the clock chooses.
 */
export class Notifier {
  readonly #owner: PropertyObject;
  readonly #isFrozen: () => boolean;
  readonly #told: Record<string, unknown>;
  readonly #frame = new Alarm(() => this.#step());
  readonly #unwatch: () => void;
  #isDue = false;
  #isClosed = false;

  constructor(owner: PropertyObject, isFrozen: () => boolean) {
    const { clock } = owner.scope;
    owner.drivers.sync();
    this.#owner = owner;
    this.#isFrozen = isFrozen;
    this.#told = { ...owner.values };
    // After every timeline of the instant, so that it sees what their handlers did.
    this.#frame.order = Number.MAX_SAFE_INTEGER / 2 + clock.serial();
    this.#unwatch = clock.moving.watch(owner.drivers, () => this.#driversChanged());
    this.#schedule();
  }

  /** Tells of one property, if it has a new value. */
  tell(name: string): void {
    const value: unknown = Reflect.get(this.#owner.values, name);
    if (this.#isFrozen() || isSame(value, this.#told[name])) return;
    this.#told[name] = value;
    this.#owner.emit('notify', name);
  }

  /** Tells of each property that has a new value, in the order of their table. */
  tellAll(): void {
    this.#owner.drivers.sync();
    for (const name in this.#told) this.tell(name);
  }

  close(): void {
    this.#isClosed = true;
    this.#unwatch();
    this.#owner.scope.clock.cancel(this.#frame);
  }

  #driversChanged(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    this.#owner.scope.clock.defer(() => {
      this.#isDue = false;
      if (!this.#isClosed) this.tellAll();
      this.#schedule();
    });
  }

  #step(): void {
    this.#owner.scope.aside(this.#frame.order, () => this.tellAll());
    this.#schedule();
  }

  #schedule(): void {
    const { clock } = this.#owner.scope;
    if (this.#isClosed || !clock.moving.mayMove(this.#owner.drivers)) return clock.cancel(this.#frame);
    // As endless, it has no say in how long the scene lasts.
    clock.set(this.#frame, clock.rate.timeOf(clock.rate.frameFrom(clock.now + 1)), true);
  }
}
