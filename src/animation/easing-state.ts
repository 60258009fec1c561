import { resolveEasing, type Easing } from '../easing/easing.ts';
import { InputError } from '../errors/errors.ts';
import { milliseconds } from '../time/timing.ts';
import { checkKeys, readValue } from '../values/value-type.ts';

/** How a property moves to the value that it is set to. Times are in milliseconds. */
export interface EasingState {
  /** 250 by default, or a spring's natural time. With 0, a property jumps. */
  readonly duration: number;
  readonly delay: number;
  /** `easeOutCubic` by default. */
  readonly easing: Easing;
}

const KEYS = ['duration', 'delay', 'easing'];
const UNSAVED: EasingState = { duration: 0, delay: 0, easing: 'easeOutCubic' };

/** Checks a state, and fills it in with Clutter's defaults. */
export function readEasingState(input: Partial<EasingState>, place: string): EasingState {
  const easing = input.easing ?? UNSAVED.easing;
  const curve = resolveEasing(easing, `${place}: easing`);
  return {
    duration: readValue(milliseconds, input.duration ?? curve.duration ?? 250, `${place}: duration`),
    delay: readValue(milliseconds, input.delay ?? 0, `${place}: delay`),
    easing,
  };
}

/** The saved easing states of one object. */
export class EasingStack {
  readonly #owner: object;
  readonly #states: EasingState[] = [];

  constructor(owner: object) {
    this.#owner = owner;
  }

  get current(): EasingState {
    return this.#states.at(-1) ?? UNSAVED;
  }

  save(input: Partial<EasingState> | number): void {
    const state = typeof input === 'number' ? { duration: input } : input;
    checkKeys(state, KEYS, `${this.#owner}: the easing state`);
    this.#states.push(readEasingState(state, `${this.#owner}: the easing state`));
  }

  restore(): void {
    this.#expectSaved('restore');
    this.#states.pop();
  }

  change(part: Partial<EasingState>): void {
    this.#expectSaved('change');
    const state = readEasingState({ ...this.current, ...part }, `${this.#owner}: the easing state`);
    this.#states[this.#states.length - 1] = state;
  }

  #expectSaved(verb: string): void {
    if (this.#states.length > 0) return;
    throw new InputError(`${this.#owner} has no easing state to ${verb} (call saveEasingState() first)`);
  }
}
