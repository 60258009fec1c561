import type { PointerEvent } from './events.ts';

/** Follows the pointer, wherever it goes, from a press until that button's release. */
export interface Gesture {
  /** Of the gestures of one kind, only the innermost actor's gets a press. */
  readonly kind: string;
  readonly press: PointerEvent;
  /** False once it cannot go on, as when its actor has been hidden. */
  isViable(): boolean;
  move(event: PointerEvent): void;
  /** `release` is null if it was cancelled. */
  end(release: PointerEvent | null): void;
}

/** The gestures under way. They see events before any actor does, so no handler can leave one stuck. */
export class Gestures {
  readonly #active = new Set<Gesture>();

  /** Takes in a gesture unless one of its kind is under way, and tells whether it did. */
  join(gesture: Gesture): boolean {
    if ([...this.#active].some(({ kind }) => kind === gesture.kind)) return false;
    this.#active.add(gesture);
    return true;
  }

  /** Cancels those that pass a test. */
  cancel(test: (gesture: Gesture) => boolean): void {
    for (const gesture of this.#active) if (test(gesture)) this.#end(gesture, null);
  }

  follow(event: PointerEvent): void {
    for (const gesture of this.#active) {
      if (event.type === 'motion') gesture.move(event);
      else if (event.type === 'buttonRelease' && event.button === gesture.press.button) this.#end(gesture, event);
    }
  }

  #end(gesture: Gesture, release: PointerEvent | null): void {
    this.#active.delete(gesture);
    gesture.end(release);
  }
}
