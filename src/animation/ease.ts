import { followPath, isPath } from '../properties/attachment-path.ts';
import type { PropertyObject } from '../properties/property-object.ts';
import { Task } from '../script/task.ts';
import { toTicks } from '../time/ticks.ts';
import { repeatCount, TIMING_KEYS, type Timing } from '../time/timing.ts';
import { checkKeys, readValue } from '../values/value-type.ts';
import { nameOf, openChannel, outsider } from './channel.ts';
import { readEasingState } from './easing-state.ts';
import { PropertyTransition, type AnimatedInputs } from './property-transition.ts';
import type { TransitionSet } from './transition-set.ts';

export type Goal = readonly [property: string, value: unknown];

/** Takes properties to their goals, with one implicit transition each. */
export class Ease extends Task {
  readonly #target: object;
  readonly #named: TransitionSet;
  readonly #goals: readonly Goal[];
  readonly #timing: Timing;
  readonly #delay: number;
  #transitions: PropertyTransition[] = [];
  #untrack: (() => void) | undefined;

  constructor(target: object, named: TransitionSet, goals: readonly Goal[], options: Timing | number = {}) {
    const timing = typeof options === 'number' ? { duration: options } : options;
    checkKeys(timing, TIMING_KEYS, 'ease()');
    const { duration, delay, easing } = readEasingState(timing, 'ease()');
    const repeat = readValue(repeatCount, timing.repeat ?? 0, 'ease(): repeat');
    super();
    this.#target = target;
    this.#named = named;
    this.#goals = goals;
    this.#delay = delay;
    this.#timing = { duration, easing, repeat, autoReverse: timing.autoReverse };
  }

  // The delay is the task's and not the transitions', so that earlier ones keep their properties until it is over.
  protected override begin(): void {
    if (this.#named.isClosed) return this.finish();
    this.#untrack = this.#named.track(() => this.cancel());
    if (this.#delay === 0) this.#takeOver();
    else this.after(toTicks(this.#delay), () => this.#takeOver(), this.#timing.repeat === Infinity);
  }

  protected override abandon(): void {
    for (const transition of this.#transitions) transition.stop();
  }

  #takeOver(): void {
    const target = this.#target;
    let running = this.#goals.length;
    if (running === 0) return this.finish();
    this.#transitions = this.#goals.map(([property, to]) => {
      const transition = new PropertyTransition({ ...this.#timing, target, property, to, removeOnComplete: true });
      transition.transport.whenStopped(() => --running === 0 && this.finish());
      this.#named.put(property, transition);
      if (isPath(property) && 'drivers' in target && transition.transport.isRunning) {
        // The attachment knows it too, so that its own setter or ease() takes over.
        const [attachment, name] = followPath(target as PropertyObject, property);
        attachment.transitions.put(name, transition);
      }
      return transition;
    });
  }

  protected override finish(): void {
    this.#transitions = [];
    this.#untrack?.();
    super.finish();
  }
}

/** Animates properties of any object from their current values to these, as an actor's `ease()` does. */
export function ease<Target extends object>(
  target: Target,
  properties: Partial<AnimatedInputs<Target>>,
  options?: Timing | number,
): Task {
  if ('drivers' in target && 'ease' in target && typeof target.ease === 'function') {
    return target.ease(properties, options) as Task;
  }
  const goals = Object.entries(properties).filter(([, value]) => value !== undefined);
  for (const [name, value] of goals) readValue(openChannel(target, name).type, value, `${nameOf(target)}: ${name}`);
  return new Ease(target, outsider(target).transitions, goals, options);
}
