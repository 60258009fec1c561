import type { Transition } from './transition.ts';

/** The named transitions of one target. An implicit transition goes by its property's name. */
export class TransitionSet {
  readonly #byName = new Map<string, Transition>();

  get(name: string): Transition | undefined {
    return this.#byName.get(name);
  }

  /** Keeps a transition under a name, and stops the one that had it. */
  put(name: string, transition: Transition): void {
    const previous = this.#byName.get(name);
    this.#byName.set(name, transition);
    if (previous !== transition) previous?.stop();
    transition.transport.whenStopped(() => {
      if (transition.removeOnComplete && this.#byName.get(name) === transition) this.#byName.delete(name);
    });
  }

  /** Stops a transition where it is, and forgets it. */
  remove(name: string): void {
    const transition = this.#byName.get(name);
    this.#byName.delete(name);
    transition?.stop();
  }
}
