/** A failure that Kinora can explain: its message names the place, what is wrong, and the fix. */
export class KinoraError extends Error {
  override name = 'KinoraError';
}

/** The scene, an asset or an option is wrong, so the same job would fail on any machine. */
export class InputError extends KinoraError {
  override name = 'InputError';

  /** @internal Puts a place before the message of an InputError. Any other error is returned as it is. */
  static at(place: object | string, error: unknown): unknown {
    return error instanceof InputError ? new InputError(`${place}: ${error.message}`, { cause: error.cause }) : error;
  }
}
