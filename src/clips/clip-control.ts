import { InputError } from '../errors/errors.ts';
import { mediaEnd } from '../media/media-time.ts';
import type { Task } from '../script/task.ts';
import { toMs, toTicks, type Ticks } from '../time/ticks.ts';
import { ClipRun, planClip, type Clip } from './clip-run.ts';

/** The properties that decide what plays when. */
const TIMING = ['source', 'start', 'trimStart', 'trimEnd', 'speed', 'loop'];

/** Starts and stops one clip. */
export class ClipControl {
  readonly #clip: Clip;
  #run: ClipRun;
  #isReplanDue = false;

  constructor(clip: Clip) {
    this.#clip = clip;
    this.#run = new ClipRun(clip);
  }

  /** The file's time at this instant. */
  get fileTime(): Ticks {
    return this.#run.fileTime ?? toTicks(this.#clip.values.trimStart);
  }

  /** In the scene's milliseconds, without the wait before it. */
  get duration(): number {
    const span = planClip(this.#clip, 0);
    return toMs(mediaEnd(span) - span.start);
  }

  /** The run that is under way, or else a new one. */
  play(): Task {
    if (this.#run.isDone) this.#run = new ClipRun(this.#clip);
    this.#run.isAskedFor = true;
    return this.#run;
  }

  /** What a script waits for: as `play()`, but a clip that has played already does not play again. */
  toStep(): Task {
    return this.#run.hasBegun ? this.#run : this.play();
  }

  stop(): void {
    this.#run.cancel();
  }

  /** A new file or timing has a clip that has begun play afresh, once the running code has set all that it will. */
  changed(name: string): void {
    if (!TIMING.includes(name)) return;
    const { clock } = this.#clip.scope;
    if (clock.moving.isApplying) throw new InputError(`${this.#clip}: ${name} cannot be animated (set it instead)`);
    if (this.#isReplanDue || !this.#run.hasBegun) return;
    this.#isReplanDue = true;
    clock.defer(() => {
      this.#isReplanDue = false;
      if (this.#clip.drivers.isClosed) return;
      if (!this.#run.isDone) this.#run.replan();
      else if (this.#clip.values.autoplay) this.play();
    });
  }
}
