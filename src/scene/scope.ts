import { InputError } from '../errors/errors.ts';
import { Clock } from '../time/clock.ts';
import { toMs } from '../time/ticks.ts';
import type { Host } from './host.ts';
import { RandomStream } from './random.ts';
import { VirtualGlobals } from './virtual-globals.ts';

let active: Scope | undefined;

/** The scope whose code is running, if any. */
export const activeScope = (): Scope | undefined => active;

/** The scope whose code is running. Actors, timelines and tasks join it when they are made. */
export function currentScope(): Scope {
  if (active) return active;
  throw new InputError("an actor or an animation was made outside any scene, expected it inside the scene's play()");
}

/**
 * All that one instance of a scene owns: its clock, its random numbers and its way to the machine. A scope is current
 * only while `run` is on the stack, so one process can hold many.
 */
export class Scope {
  readonly clock = new Clock();
  readonly random: RandomStream;
  readonly host: Host;
  readonly seed: number;
  /** The scope of the scene that this one is nested in. */
  readonly parent: Scope | undefined;
  /** Whether this instance is played ahead of the frames: its actors ask for their assets at once, and it is listened to. */
  readonly isSurvey: boolean;
  readonly #globals: VirtualGlobals;

  constructor({
    seed,
    host,
    parent,
    isSurvey = false,
  }: Pick<Scope, 'seed' | 'host'> & Partial<Pick<Scope, 'parent' | 'isSurvey'>>) {
    this.isSurvey = isSurvey;
    this.seed = seed;
    this.parent = parent;
    this.random = new RandomStream(seed);
    this.host = host;
    this.#globals = new VirtualGlobals(
      () => this.random.next(),
      () => toMs(this.clock.now),
    );
  }

  /** Stand-ins for the globals that would tell one run from another, by name. */
  get globals(): Readonly<Record<string, unknown>> {
    return this.#globals.byName;
  }

  /** Runs scene code, with `Math.random`, the date and the locale all under this scope's control. */
  run<T>(code: () => T): T {
    if (active === this) return code();
    const outer = active;
    const restore = this.#globals.install();
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- this is what makes the scope current
    active = this;
    try {
      return code();
    } finally {
      active = outer;
      restore();
    }
  }

  /**
   * Runs code that may be called once per frame, or not at all. Its random numbers depend only on the instant and on
   * `lane`, and the rest of the scene's are not disturbed.
   */
  aside<T>(lane: number, code: () => T): T {
    return this.random.aside(this.clock.now, lane, code);
  }
}
