import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import type { Driver } from '../time/drivers.ts';
import { checkKeys } from '../values/value-type.ts';
import { Transition, TRANSITION_KEYS, type TransitionOptions } from './transition.ts';

/** What a transition group is made with. */
export interface TransitionGroupOptions<Target extends object = object> extends TransitionOptions<Target> {
  transitions?: readonly Transition[];
}

/**
 * Plays several transitions as one. Each member keeps its own easing, but follows the group's time and emits no events.
 * One without a target has the group's.
 */
export class TransitionGroup<Target extends object = object> extends Transition<Target> {
  #members: readonly Transition[] = [];

  constructor(options: TransitionGroupOptions<Target> = {}) {
    checkKeys(options, [...TRANSITION_KEYS, 'transitions'], 'TransitionGroup');
    const { transitions = [], ...rest } = options;
    if (!Array.isArray(transitions)) {
      throw new InputError(`TransitionGroup: transitions is ${quote(transitions)}, expected a list of transitions`);
    }
    super(rest);
    this.add(...transitions);
  }

  /** Its members. Of two on one property, the later shows. */
  get transitions(): readonly Transition[] {
    return [...this.#members];
  }

  /** Adds transitions. One that is playing by itself is stopped first. */
  add(...transitions: Transition[]): this {
    for (const transition of transitions) this.#check(transition);
    for (const transition of transitions) transition.follow(this);
    this.#members = [...new Set([...this.#members, ...transitions])];
    this.reconnect();
    return this;
  }

  /** Takes members out. What they animate stays as it is. */
  remove(...transitions: Transition[]): this {
    const leaving = this.#members.filter((member) => transitions.includes(member));
    this.#members = this.#members.filter((member) => !leaving.includes(member));
    this.reconnect();
    for (const transition of leaving) transition.follow(undefined);
    return this;
  }

  /** Takes all members out. */
  removeAll(): this {
    return this.remove(...this.#members);
  }

  /** @internal Its members may have targets of their own. */
  override get canDrive(): boolean {
    return true;
  }

  /** @internal */
  protected override createDrivers(): Driver[] {
    return this.#members.flatMap((member) => member.driversForGroup());
  }

  #check(transition: unknown): void {
    if (!(transition instanceof Transition)) {
      throw new InputError(`TransitionGroup was given ${quote(transition)}, expected a transition`);
    }
    if (transition.group && transition.group !== this) {
      throw new InputError('TransitionGroup was given a member of another group (remove it from that one first)');
    }
    if (this.isWithin(transition))
      throw new InputError('a TransitionGroup cannot hold itself, or a group that it is in');
  }
}
