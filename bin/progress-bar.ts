import { SingleBar } from 'cli-progress';
import type { Progress } from '../render/jobs/options.ts';

/** A job's progress on stderr, if that is a terminal, with room for warnings above it. */
export class ProgressBar {
  readonly #bar = new SingleBar({
    stream: process.stderr,
    format: '{bar} {percentage}%  {value}/{total} frames  {eta_formatted} left',
    barCompleteChar: '█',
    barIncompleteChar: '░',
    barsize: 30,
    etaBuffer: 60,
    clearOnComplete: true,
    // Cut long lines, instead of switching the terminal's wrapping off: a killed process could not switch it back.
    linewrap: true,
    gracefulExit: false,
  });
  #isShown = false;

  update({ done, total }: Progress): void {
    if (!process.stderr.isTTY) return;
    if (this.#isShown) this.#bar.update(done);
    else this.#bar.start(total, done);
    this.#isShown = true;
  }

  /** Clears the bar, until the next update. */
  hide(): void {
    if (this.#isShown) this.#bar.stop();
    this.#isShown = false;
  }
}
