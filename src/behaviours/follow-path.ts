import type { Actor } from '../actors/actor.ts';
import { Alpha } from '../alpha/alpha.ts';
import { AUTO_ROTATE } from '../path/auto-rotate.ts';
import { pathType, type Path } from '../path/path.ts';
import { Task } from '../script/task.ts';
import { Timeline } from '../time/timeline.ts';
import { TIMING_KEYS, type Timing } from '../time/timing.ts';
import { checkKeys, readValue } from '../values/value-type.ts';
import { PathBehaviour } from './path.ts';

/** How `followPath()` runs. The defaults are a timeline's: 1000 ms at constant speed. */
export interface FollowPathOptions extends Timing {
  /** Whether the actor turns so that its x axis points along the path. A number adds that many degrees. */
  autoRotate?: boolean | number;
}

/** Plays a behaviour once through, and then lets its actor go. */
class Journey extends Task {
  readonly #timeline: Timeline;
  readonly #behaviour: PathBehaviour;

  constructor(timeline: Timeline, behaviour: PathBehaviour) {
    super();
    this.#timeline = timeline;
    this.#behaviour = behaviour;
    behaviour.on('removed', () => timeline.stop());
  }

  protected override begin(): void {
    if (this.#behaviour.actors.length === 0) return this.finish();
    this.#timeline.transport.whenStopped(() => {
      this.#behaviour.removeAll();
      this.finish();
    });
    this.#timeline.start();
  }

  protected override abandon(): void {
    this.#behaviour.removeAll();
  }
}

/** Moves an actor from one end of a path to the other. A number for `options` is the duration. */
export function followPath(actor: Actor, route: Path | string, options: FollowPathOptions | number = {}): Task {
  const given = typeof options === 'number' ? { duration: options } : options;
  checkKeys(given, [...TIMING_KEYS, 'autoRotate'], 'followPath()');
  const { autoRotate = false, ...timing } = given;
  const timeline = new Timeline(timing);
  const behaviour = new PathBehaviour({
    alpha: new Alpha({ timeline, easing: timing.easing }),
    path: readValue(pathType, route, 'followPath(): the path'),
    autoRotate: readValue(AUTO_ROTATE.type, autoRotate, 'followPath(): autoRotate'),
  });
  return new Journey(timeline, behaviour.apply(actor));
}
