import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import { Timeline } from '../time/timeline.ts';
import { Task } from './task.ts';

/**
 * What a script can wait for: a task; a timeline, which is started if it has not been; another script; a list, all at
 * once; or a function, which is called when its turn comes, and may return a step.
 */
export type Step = Task | Timeline | Waitable | Script | readonly Step[] | (() => unknown);

/** Something that is not a task or a timeline, but names the one to wait for. */
export interface Waitable {
  toStep(): Step;
}

/** A generator that yields the steps to wait for, one after another. */
export type Script = Generator<Step, unknown, void>;

const isScript = (value: unknown): value is Script => Object.prototype.toString.call(value) === '[object Generator]';

export const isWaitable = (value: unknown): value is Waitable =>
  typeof (value as Waitable | null)?.toStep === 'function';

const isAsync = (value: unknown): boolean => value instanceof Promise || Symbol.asyncIterator in Object(value);

const isStep = (value: unknown): boolean =>
  value instanceof Task ||
  value instanceof Timeline ||
  typeof value === 'function' ||
  isScript(value) ||
  isWaitable(value);

/** The task that carries out a step. */
export function toTask(step: unknown, place: string): Task {
  if (step instanceof Task) return step;
  if (step instanceof Timeline) return new TimelineRun(step);
  if (isWaitable(step)) return toTask(step.toStep(), place);
  if (isScript(step)) return new ScriptRun(step);
  if (typeof step === 'function') return new ScriptRun(call(step as () => unknown));
  if (Array.isArray(step)) return new Together(claimAll(step, place), 0);
  throw new InputError(`${place} ${quote(step)}, expected an animation, wait(), a timeline or a script${fixFor(step)}`);
}

/** Takes over some steps, given one by one or in lists. */
export const claimAll = (steps: readonly unknown[], place: string): Task[] =>
  steps.flat().map((step) => toTask(step, place).claim());

function fixFor(step: unknown): string {
  if (typeof step === 'number') return ` (write wait(${step}))`;
  if (isAsync(step)) return ' (a script cannot be async: await at the top level of the module)';
  return step === undefined ? ' (to let time pass, write yield wait(ms))' : '';
}

/** Calls a function, and waits for its result if that is a step. */
export function* call(code: () => unknown): Generator<Step, void, void> {
  const result = code();
  const steps = (Array.isArray(result) ? result : [result]).filter((part) => isStep(part) || isAsync(part));
  if (steps.length > 0) yield steps.length === 1 ? steps[0] : steps;
}

/** Runs a generator, waiting for each step that it yields. */
export class ScriptRun extends Task {
  readonly #script: Script;
  #current: Task | undefined;

  constructor(script: Script) {
    super();
    this.#script = script;
  }

  protected override begin(): void {
    if (this.isDone) return;
    this.clock.moving.sync('beforeCode');
    const { done, value } = this.#script.next();
    if (done) return this.finish();
    const task = (this.#current = toTask(value, 'a script yielded'));
    if (this.isDone) return this.abandon();
    // Deferred, so that tasks which the script made before this one also start before it.
    this.clock.defer(() => task.start());
    task.whenDone(() => this.begin());
  }

  protected override abandon(): void {
    this.#current?.cancel();
    this.clock.defer(() => this.#script.return(undefined));
  }
}

/** Starts tasks a gap apart, and waits for them all. */
export class Together extends Task {
  readonly #tasks: readonly Task[];
  readonly #gap: number;

  /** `gap` is in ticks. */
  constructor(tasks: readonly Task[], gap: number) {
    super();
    this.#tasks = tasks;
    this.#gap = gap;
  }

  protected override begin(): void {
    let running = this.#tasks.length;
    if (running === 0) return this.finish();
    for (const task of this.#tasks) task.whenDone(() => --running === 0 && this.finish());
    if (this.#gap === 0) for (const task of this.#tasks) task.start();
    else this.#startFrom(0);
  }

  protected override abandon(): void {
    for (const task of this.#tasks) task.cancel();
  }

  #startFrom(index: number): void {
    this.#tasks[index].start();
    if (index + 1 < this.#tasks.length && !this.isDone) this.after(this.#gap, () => this.#startFrom(index + 1));
  }
}

class TimelineRun extends Task {
  readonly #timeline: Timeline;

  constructor(timeline: Timeline) {
    super();
    this.#timeline = timeline;
  }

  protected override begin(): void {
    const { transport } = this.#timeline;
    if (transport.state === 'finished') return this.finish();
    transport.whenStopped(() => this.finish());
    if (transport.state === 'idle') this.#timeline.start();
  }

  protected override abandon(): void {
    this.#timeline.stop();
  }
}
