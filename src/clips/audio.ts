import { PropertyObject } from '../properties/property-object.ts';
import type { StoredProperty } from '../properties/property.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Task } from '../script/task.ts';
import type { Ticks } from '../time/ticks.ts';
import { ClipControl } from './clip-control.ts';
import { CLIP_PROPERTIES } from './clip-properties.ts';

/** A sound from a file. It plays from the instant when it is made, and a script can wait for its end with `yield`. */
export class Audio extends withProperties(PropertyObject, 'Audio', CLIP_PROPERTIES) {
  readonly #control: ClipControl = new ClipControl(this);

  /** How long it plays for, in the scene's milliseconds. `Infinity` if it loops. */
  get duration(): number {
    return this.#control.duration;
  }

  /** Plays it from its beginning, unless it is playing already. */
  play(): Task {
    return this.#control.play();
  }

  /** Ends it now. */
  stop(): void {
    this.#control.stop();
  }

  /** Lets a script wait for its end. */
  toStep(): Task {
    return this.#control.toStep();
  }

  /** @internal */
  measureFile(source: string): { duration: Ticks; hasSound: boolean } {
    return { duration: this.scope.host.clips.soundDuration(source), hasSound: true };
  }

  /** @internal */
  protected override changed({ name }: StoredProperty): void {
    this.#control.changed(name);
  }
}
