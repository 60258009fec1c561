import type { AnimatedInputs } from '../animation/property-transition.ts';
import { InputError } from '../errors/errors.ts';
import { didYouMean, oneOf, quote } from '../errors/phrases.ts';
import { Emitter } from '../events/emitter.ts';
import { Timeline } from '../time/timeline.ts';
import { milliseconds } from '../time/timing.ts';
import { checkKeys, isRecord, readValue } from '../values/value-type.ts';
import { Animator } from './animator.ts';
import { StateKeys, StateMove, stateName } from './state-keys.ts';
import type { StateKey, StateKeyFilter, StateKeyOptions } from './state-keys.ts';

/** A state machine's events. */
export interface StateEvents {
  /** A change that `goTo()` began has reached its state. */
  completed: [state: string];
}

/** What a state machine is made with. */
export interface StateOptions {
  /** Of each change that has no duration of its own, in milliseconds. By default, 1000. */
  duration?: number;
}

/** How the change to a state goes. Null takes a setting away. */
export interface StateTransition {
  /** The state that the change must come from. By default, any. */
  source?: string | null;
  duration?: number | null;
  /** Plays in place of the keys, for its own duration. */
  animator?: Animator | null;
}

/** Named states, each a set of values for properties of any objects, and the animated changes between them. */
export class State extends Emitter {
  /** @internal */
  static override readonly eventNames = ['completed'];
  declare readonly $events: StateEvents;
  readonly #keys = new StateKeys();
  /** For each state, the settings of the changes to it, by their source. */
  readonly #transitions = new Map<string, Map<string | null, StateTransition>>();
  #duration = 1000;
  #state: string | null = null;
  #source: string | null = null;
  #timeline = new Timeline({ duration: 0 });
  /** What undoes the ties of the change that is under way. */
  #releases: (() => void)[] = [];

  constructor(options: StateOptions = {}) {
    checkKeys(options, ['duration'], 'State');
    super();
    if (options.duration !== undefined) this.duration = options.duration;
  }

  /** The state that it is in, or on its way to; null before the first. */
  get state(): string | null {
    return this.#state;
  }

  /** The names of its states. */
  get states(): string[] {
    return [...this.#transitions.keys()];
  }

  /** The timeline of the latest change. */
  get timeline(): Timeline {
    return this.#timeline;
  }

  /** Of each change that has no duration of its own, in milliseconds. */
  get duration(): number {
    return this.#duration;
  }

  set duration(ms: number) {
    this.#duration = readValue(milliseconds, ms, 'State: duration');
  }

  /** Gives properties of an object their values in a state. If one is wrong, none is set. */
  setKeys<Target extends object>(
    state: string,
    target: Target,
    values: Partial<AnimatedInputs<Target>>,
    options: StateKeyOptions = {},
  ): this {
    if (!isRecord(values)) throw new InputError(`setKeys() was given ${quote(values)}, expected an object of values`);
    const moves = Object.entries(values)
      .filter(([, value]) => value !== undefined)
      .map(([property, value]) => new StateMove(state, target, property, value, options));
    this.#declare(state, options.source ?? null);
    for (const move of moves) this.#keys.put(move);
    return this;
  }

  /** Its keys, in the order that they were set. */
  getKeys(filter: StateKeyFilter = {}): StateKey[] {
    return this.#keys.find(filter).map(({ key }) => key);
  }

  /** Removes keys: all of them, with no filter. A change that is under way goes on as it began. */
  removeKeys(filter: StateKeyFilter = {}): this {
    this.#keys.remove(filter);
    return this;
  }

  /** Sets the duration or the animator of the change to a state. */
  setTransition(state: string, transition: StateTransition): this {
    checkKeys(transition, ['source', 'duration', 'animator'], 'setTransition()');
    const { source = null, duration, animator } = transition;
    readValue(milliseconds, duration ?? 0, 'setTransition(): duration');
    if (animator !== undefined && animator !== null && !(animator instanceof Animator)) {
      throw new InputError(`setTransition(): animator is ${quote(animator)}, expected an Animator or null`);
    }
    const settings = this.#declare(state, source);
    if (duration !== undefined) settings.duration = duration;
    if (animator !== undefined) settings.animator = animator;
    return this;
  }

  /** How long the change from `source` to a state takes, and the animator that plays it, if any. */
  getTransition(state: string, source: string | null = null): { duration: number; animator: Animator | null } {
    const bySource = this.#transitions.get(this.#known(state))!;
    const [own, general] = [bySource.get(source), bySource.get(null)];
    const hasOwnKeys = source !== null && this.#keys.find({ state, source }).length > 0;
    const animator = own?.animator ?? (hasOwnKeys ? null : general?.animator) ?? null;
    return { duration: animator?.duration ?? own?.duration ?? general?.duration ?? this.#duration, animator };
  }

  /**
   * Animates from the present values to a state, and returns the timeline of that change, for a script to wait on.
   * Asking for the present state again changes nothing. Null leaves all states, and things as they are.
   */
  goTo(state: string | null): Timeline {
    if (state === this.#state) return this.#timeline;
    const source = this.#enter(state);
    if (state === null) return this.#timeline;
    const { duration, animator } = this.getTransition(state, source);
    const timeline = (this.#timeline = animator?.timeline ?? new Timeline({ duration }));
    const { transport } = timeline;
    const moves = animator ? [] : this.#keys.forChange(source, state);
    // Stopped before anything listens, in case the animator is playing already.
    timeline.stop();
    this.#releases = moves.map((move) => transport.drive(move.driver(() => transport.head.fraction)));
    this.#releases.push(timeline.once('stopped', (finished) => finished && this.emit('completed', state)));
    return timeline.start();
  }

  /** Takes the values of a state at once, with no `completed`. */
  warpTo(state: string): this {
    const { animator } = this.getTransition(state, this.#sourceFor(state));
    const moves = this.#keys.forChange(this.#sourceFor(state), state);
    if (state === this.#state && !this.#isChanging) return this;
    this.#enter(state);
    if (animator) animator.finish();
    else for (const move of moves) move.finish();
    return this;
  }

  get #isChanging(): boolean {
    return this.#timeline.transport.isRunning || this.#timeline.transport.state === 'paused';
  }

  /** A warp to the state that it is heading for finishes that same change. */
  #sourceFor(state: string): string | null {
    return state === this.#state ? this.#source : this.#state;
  }

  /** Ends the change that is under way, and returns the state that is left. */
  #enter(state: string | null): string | null {
    if (state !== null) this.#known(state);
    for (const release of this.#releases.splice(0)) release();
    const [left, wasChanging] = [this.#timeline, this.#isChanging];
    [this.#source, this.#state] = [this.#state, state];
    // A change that takes no time, so that a script which waits on `timeline` never replays the last one.
    this.#timeline = new Timeline({ duration: 0 });
    if (wasChanging) left.stop();
    return this.#source;
  }

  #declare(state: string, source: string | null): StateTransition {
    const names = source === null ? [state] : [source, state];
    for (const name of names) readValue(stateName, name, 'State: the state');
    for (const name of names) if (!this.#transitions.has(name)) this.#transitions.set(name, new Map());
    const bySource = this.#transitions.get(state)!;
    if (!bySource.has(source)) bySource.set(source, {});
    return bySource.get(source)!;
  }

  #known(state: string): string {
    if (this.#transitions.has(state)) return state;
    const { states } = this;
    const fix = states.length > 0 ? `, expected ${oneOf(states.map(quote))}` : ' (setKeys() adds one)';
    throw new InputError(`there is no state ${quote(state)}${didYouMean(String(state), states) || fix}`);
  }
}
