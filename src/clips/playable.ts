import { InputError } from '../errors/errors.ts';
import { mediaEnd } from '../media/media-time.ts';
import type { PropertyObject } from '../properties/property-object.ts';
import type { StoredProperty } from '../properties/property.ts';
import type { PropertyClass } from '../properties/with-properties.ts';
import type { Task } from '../script/task.ts';
import { toMs } from '../time/ticks.ts';
import { ClipRun, planRun, type Medium } from './clip-run.ts';

/** What Video, Audio and Lottie share. */
export interface Playable {
  /** How long it plays for, in the scene's milliseconds. `Infinity` if it loops for ever. */
  readonly duration: number;
  /** Plays it from its beginning, unless it is playing already. */
  play(): Task;
  /** Ends it now. A picture stays as it is. */
  stop(): void;
  /** Lets a script wait for its end. One that has played already does not play again. */
  toStep(): Task;
  /** @internal The latest playing of it. */
  readonly run: ClipRun;
}

/** The properties that decide what plays when. */
const TIMING = ['source', 'start', 'trimStart', 'trimEnd', 'segment', 'speed', 'loop'];

/** Gives a class the methods that start and stop its file. */
export function playable<Clip extends PropertyObject>(
  base: PropertyClass<Clip>,
  medium: Medium<NoInfer<Clip>>,
): PropertyClass<Clip & Playable> {
  const anyMedium = medium as Medium<PropertyObject>;

  class Player extends (base as unknown as typeof PropertyObject) implements Playable {
    run = new ClipRun(this, anyMedium);
    #isReplanDue = false;

    get duration(): number {
      const span = planRun(this, anyMedium, 0);
      return toMs(mediaEnd(span) - span.start);
    }

    play(): Task {
      if (this.run.isDone) this.run = new ClipRun(this, anyMedium);
      this.run.isAskedFor = true;
      return this.run;
    }

    stop(): void {
      this.run.cancel();
    }

    toStep(): Task {
      return this.run.span ? this.run : this.play();
    }

    override dispose(): void {
      this.stop();
      super.dispose();
    }

    /** A new file or timing has a clip that has begun play afresh, once the running code has set all that it will. */
    protected override changed(property: StoredProperty): void {
      super.changed(property);
      if (!TIMING.includes(property.name)) return;
      const { clock } = this.scope;
      if (clock.moving.isApplying)
        throw new InputError(`${this}: ${property.name} cannot be animated (set it instead)`);
      if (this.#isReplanDue || !this.run.span) return;
      this.#isReplanDue = true;
      clock.defer(() => {
        this.#isReplanDue = false;
        if (this.drivers.isClosed) return;
        if (!this.run.isDone) this.run.replan();
        else if (anyMedium.startsByItself(this)) this.play();
      });
    }
  }
  return Player as unknown as PropertyClass<Clip & Playable>;
}
