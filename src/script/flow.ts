import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import type { Emitter, EventName } from '../events/emitter.ts';
import { toTicks, type Ticks } from '../time/ticks.ts';
import { milliseconds } from '../time/timing.ts';
import { integerIn } from '../values/types.ts';
import { readValue } from '../values/value-type.ts';
import { call, claimAll, ScriptRun, Together, type Step } from './step.ts';
import { Task } from './task.ts';

class Wait extends Task {
  readonly #span: Ticks;

  constructor(span: Ticks) {
    super();
    this.#span = span;
  }

  protected override begin(): void {
    this.after(this.#span, () => this.finish());
  }
}

class Sequence extends Task {
  readonly #tasks: readonly Task[];

  constructor(tasks: readonly Task[]) {
    super();
    this.#tasks = tasks;
  }

  protected override begin(index = 0): void {
    if (this.isDone || index === this.#tasks.length) return this.finish();
    this.#tasks[index].whenDone(() => this.begin(index + 1));
    this.#tasks[index].start();
  }

  protected override abandon(): void {
    for (const task of this.#tasks) task.cancel();
  }
}

class Loop extends Task {
  readonly #rounds: number;
  readonly #body: (round: number) => unknown;
  #current: Task | undefined;

  constructor(rounds: number, body: (round: number) => unknown) {
    super();
    this.#rounds = rounds;
    this.#body = body;
  }

  protected override begin(round = 0): void {
    if (this.isDone || round >= this.#rounds) return this.finish();
    const { endless } = this.clock;
    this.clock.endless ||= this.#rounds === Infinity;
    this.#current = new ScriptRun(call(() => this.#body(round)));
    this.#current.whenDone(() => this.begin(round + 1));
    this.clock.endless = endless;
  }

  protected override abandon(): void {
    this.#current?.cancel();
  }
}

class Until extends Task {
  readonly #listen: (handler: () => void) => () => void;
  #stopListening: (() => void) | undefined;

  constructor(listen: (handler: () => void) => () => void) {
    super();
    this.#listen = listen;
  }

  protected override begin(): void {
    this.#stopListening = this.#listen(() => this.finish());
  }

  protected override abandon(): void {
    this.#stopListening?.();
  }
}

/** Lets milliseconds pass. */
export function wait(ms: number): Task {
  return new Wait(toTicks(readValue(milliseconds, ms, 'the time of wait()')));
}

/** Runs steps at once, until the last has ended. */
export function all(...steps: Step[]): Task {
  return new Together(claimAll(steps, 'all() was given'), 0);
}

/** Runs steps one after another, whether they are given one by one or in a list. */
export function sequence(...steps: Step[]): Task {
  return new Sequence(claimAll(steps, 'sequence() was given'));
}

/** Starts steps `gap` milliseconds apart, and lasts until all have ended. */
export function stagger(gap: number, ...steps: Step[]): Task {
  const ticks = toTicks(readValue(milliseconds, gap, 'the gap of stagger()'));
  return new Together(claimAll(steps, 'stagger() was given'), ticks);
}

/** Runs what `body` returns or yields, over and over. A loop with no count has no say in the scene's duration. */
export function loop(body: (round: number) => unknown): Task;
export function loop(count: number, body: (round: number) => unknown): Task;
export function loop(...args: unknown[]): Task {
  const [count, body] = args.length < 2 ? [Infinity, args[0]] : args;
  const rounds = count === Infinity ? count : readValue(integerIn(0), count, 'the count of loop()');
  if (typeof body !== 'function') {
    throw new InputError(`loop() was given ${quote(body)}, expected a function, such as () => actor.ease(...)`);
  }
  return new Loop(rounds, body as (round: number) => unknown);
}

/** Waits for the next time that an event happens. */
export function until<Source extends Emitter>(source: Source, event: EventName<Source>): Task {
  return new Until((handler) => source.once(event, handler));
}
