import { cycleError, type Clone } from '../actors/clone.ts';
import { InputError } from '../errors/errors.ts';

/** Clones of clones multiply, so a frame may paint only this many actors through them. */
const MAX_COPIES = 200_000;
const MAX_DEPTH = 64;

/** The clones that one frame's painting is inside of. It stops a cycle, and a scene that would never finish. */
export class CloneTrail {
  readonly #clones: Clone[] = [];
  #copies = 0;

  /** Runs `paint` inside a clone. */
  through(clone: Clone, paint: () => void): void {
    if (this.#clones.includes(clone)) throw cycleError(clone);
    if (this.#clones.length === MAX_DEPTH) this.#refuse(`shows clones of clones more than ${MAX_DEPTH} deep`);
    this.#clones.push(clone);
    paint();
    this.#clones.pop();
  }

  /** Notes that an actor is being painted. */
  count(): void {
    if (this.#clones.length === 0 || ++this.#copies <= MAX_COPIES) return;
    this.#refuse(`takes the frame past ${MAX_COPIES} cloned actors`);
  }

  #refuse(predicate: string): never {
    const [first] = this.#clones;
    throw new InputError(`${first} ${predicate} (use fewer levels of clones)`).locate(first.whereWritten?.());
  }
}
