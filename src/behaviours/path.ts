import type { Actor } from '../actors/actor.ts';
import { AUTO_ROTATE, facing } from '../path/auto-rotate.ts';
import { pathType, type Path } from '../path/path.ts';
import type { StoredProperty } from '../properties/property.ts';
import { withProperties } from '../properties/with-properties.ts';
import { nullable } from '../values/types.ts';
import { Behaviour, type BehaviourEvents } from './behaviour.ts';
import { KnotAlarm } from './knot-alarm.ts';

/** A path behaviour's events and their arguments. */
export interface PathBehaviourEvents extends BehaviourEvents {
  /** The actors have arrived, from either side, where the node with this index ends. */
  knotReached: [index: number];
}

const PROPERTIES = {
  path: { type: nullable(pathType), default: null, doc: "The route, in each parent's pixels." },
  autoRotate: AUTO_ROTATE,
} as const;

/** Moves actors along a path: the alpha value is the share of its length. */
export class PathBehaviour extends withProperties(Behaviour, 'PathBehaviour', PROPERTIES) {
  /** @internal */
  static override readonly eventNames: readonly string[] = [...Behaviour.eventNames, 'knotReached'];
  declare readonly $events: PathBehaviourEvents;
  #knots: KnotAlarm | undefined;
  #stopWatching = this.#watch(this.values.path);
  #isStale = false;

  protected override pose(actor: Actor, alpha: number): void {
    const path = this.path as Path | null;
    if (!path?.nodeCount) return;
    const { x, y, angle } = path.positionAt(alpha);
    actor.position = { x, y };
    if (this.autoRotate !== false) actor.rotationZ = facing(angle, this.autoRotate);
  }

  /** @internal */
  protected override changed(property: StoredProperty): void {
    super.changed(property);
    if (property.name === 'path') {
      this.#stopWatching?.();
      this.#stopWatching = this.#watch(this.values.path);
    }
    if (property.name === 'path' || property.name === 'alpha') this.#listen();
  }

  /** @internal */
  protected override handlersChanged(name: string): void {
    super.handlersChanged(name);
    if (name === 'knotReached') this.#listen();
  }

  /** Any number of edits at one instant cost one measuring of the path. */
  #watch(path: Path | null): (() => void) | undefined {
    return path?.watch(() => {
      if (this.#isStale) return;
      this.#isStale = true;
      this.scope.clock.defer(() => {
        this.#isStale = false;
        this.refresh();
        this.#listen();
      });
    });
  }

  #listen(): void {
    const { alpha, path } = this.values;
    const previous = this.#knots;
    previous?.stop();
    if (!alpha || !path || !this.hasHandlers('knotReached')) return;
    this.#knots = new KnotAlarm(this.scope, alpha, path.outline, (knot) => this.emit('knotReached', knot), previous);
  }
}
