/** A failure that Kinora can explain: its message names the place, what is wrong, and the fix. */
export class KinoraError extends Error {
  override name = 'KinoraError';
}

/** Something that an error can be about. One that a file describes gives its `file:line:column`. */
export interface Culprit {
  readonly whereWritten?: () => string;
  toString(): string;
}

/** The scene, an asset or an option is wrong, so the same job would fail on any machine. */
export class InputError extends KinoraError {
  override name = 'InputError';

  #isLocated = false;

  /** @internal Puts a place before the message of an InputError. Any other error is returned as it is. */
  static at(place: Culprit | string, error: unknown): unknown {
    if (!(error instanceof InputError) || error.#isLocated) return error;
    const named = new InputError(`${place}: ${error.message}`, { cause: error.cause });
    return typeof place === 'string' ? named : named.locate(place.whereWritten?.());
  }

  /** @internal This error with a `file:line:column` before it, unless it has one from nearer its cause. */
  locate(where: string | undefined): InputError {
    if (where === undefined || this.#isLocated) return this;
    const located = new InputError(`${where}: ${this.message}`, { cause: this.cause });
    located.#isLocated = true;
    return located;
  }
}
