import cliProgress from 'cli-progress';
import type { Progress } from '../render/jobs/options.ts';

const { Format, SingleBar } = cliProgress;

/** A job's progress on stderr, which must be a terminal, with room for warnings above it. */
export class ProgressBar {
  readonly #bar = new SingleBar({
    stream: process.stderr,
    format: '{bar} {percentage}%  {value}/{total} {unit}  {eta_formatted}',
    formatTime: (seconds, options) => (seconds > 0 ? `${Format.TimeFormat(seconds, options, 1)} left` : ''),
    barCompleteChar: '█',
    barIncompleteChar: '░',
    barsize: 30,
    etaBuffer: 60,
    clearOnComplete: true,
    // Cut long lines, instead of switching the terminal's wrapping off: a killed process could not switch it back.
    linewrap: true,
    gracefulExit: false,
  });
  readonly #unit: string;
  #isShown = false;

  constructor(unit: string) {
    this.#unit = unit;
  }

  update({ done, total }: Progress): void {
    // The first frame includes starting up, so the estimate begins after it.
    if (done === 1) this.hide();
    if (this.#isShown) this.#bar.update(done);
    else this.#bar.start(total, done, { unit: this.#unit });
    this.#isShown = true;
  }

  /** Clears the bar, until the next update. */
  hide(): void {
    if (this.#isShown) this.#bar.stop();
    this.#isShown = false;
  }
}
