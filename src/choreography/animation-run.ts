import { Task } from '../script/task.ts';

/** What a script needs of an Animation. */
interface Run {
  /** Starts it if it never has been, and calls back once it is over. */
  whenOver(waiter: () => void): void;
  stop(): unknown;
}

/** Waits for an Animation, which may end before its timeline does, or move to another. */
export class AnimationRun extends Task {
  readonly #run: Run;

  constructor(run: Run) {
    super();
    this.#run = run;
  }

  protected override begin(): void {
    this.#run.whenOver(() => this.finish());
  }

  protected override abandon(): void {
    this.#run.stop();
  }
}
