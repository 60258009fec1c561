import type { Emitter } from '../events/emitter.ts';
import type { Transition } from './transition.ts';

interface Entry {
  readonly transition: Transition;
  readonly unwatch: () => void;
}

/** The transitions of one target. An implicit transition goes by its property's name. */
export class TransitionSet {
  /** Whether the target is gone for good. */
  isClosed = false;
  readonly #owner: Emitter | undefined;
  readonly #byName = new Map<string, Entry>();
  readonly #stoppers = new Set<() => void>();

  /** `owner` emits `transitionStopped` and `transitionsCompleted`. */
  constructor(owner?: Emitter) {
    this.#owner = owner;
  }

  get(name: string): Transition | undefined {
    return this.#byName.get(name)?.transition;
  }

  /** Keeps a transition under a name and starts it, in place of the one that had the name. */
  put(name: string, transition: Transition): void {
    const previous = this.#byName.get(name);
    const entry: Entry = {
      transition,
      unwatch: transition.transport.watchStops((finished) => this.#stopped(name, entry, finished)),
    };
    this.#byName.set(name, entry);
    if (previous?.transition !== transition) previous?.transition.stop();
    previous?.unwatch();
    transition.start();
    // A handler of the one that stopped has had the last word.
    if (this.#byName.get(name) !== entry) transition.stop();
  }

  /** Stops a transition where it is, and forgets it. */
  remove(name: string): void {
    const entry = this.#byName.get(name);
    this.#byName.delete(name);
    entry?.transition.stop();
    entry?.unwatch();
  }

  removeAll(): void {
    for (const name of [...this.#byName.keys()]) this.remove(name);
  }

  /** Has `close()` stop something that has no name here, until the function that it returns is called. */
  track(stop: () => void): () => void {
    this.#stoppers.add(stop);
    return () => void this.#stoppers.delete(stop);
  }

  close(): void {
    this.isClosed = true;
    this.removeAll();
    for (const stop of [...this.#stoppers]) stop();
  }

  #stopped(name: string, entry: Entry, finished: boolean): void {
    const { transition, unwatch } = entry;
    const isHeld = this.#byName.get(name) === entry;
    if (isHeld && transition.removeOnComplete && !transition.transport.isUnderWay) {
      this.#byName.delete(name);
      unwatch();
    }
    this.#owner?.emit('transitionStopped', name, finished);
    if (!(isHeld || finished) || !this.#owner?.hasHandlers('transitionsCompleted')) return;
    const isBusy = [...this.#byName.values()].some((other) => other.transition.transport.isUnderWay);
    if (!isBusy) this.#owner.emit('transitionsCompleted');
  }
}
