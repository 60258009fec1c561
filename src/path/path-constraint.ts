import type { Channel } from '../animation/channel.ts';
import { Constraint } from '../constraints/constraint.ts';
import type { ObjectEvents } from '../properties/object-events.ts';
import { withProperties } from '../properties/with-properties.ts';
import { Alarm } from '../time/alarm-queue.ts';
import { toTicks } from '../time/ticks.ts';
import type { Rect } from '../values/geometry.ts';
import { nullable, number } from '../values/types.ts';
import { distanceAt, knotsPassed } from './knots-passed.ts';
import { pathType, type Path } from './path.ts';

const MILLISECOND = toTicks(1);

/** A path constraint's events and their arguments. */
export interface PathConstraintEvents extends ObjectEvents {
  /** The offset has come, from either side, to where the node with this index ends. */
  nodeReached: [index: number];
}

/** Puts an actor's top-left corner on a path. Animating `offset` moves it along. */
export class PathConstraint extends withProperties(Constraint, 'PathConstraint', {
  path: { type: nullable(pathType), default: null, doc: "The route, in the parent's pixels." },
  offset: { type: number, default: 0, doc: "The share of the path's length. Beyond 0 or 1 it stays at that end." },
}) {
  /** @internal */
  static override readonly eventNames: readonly string[] = [...Constraint.eventNames, 'nodeReached'];
  declare readonly $events: PathConstraintEvents;
  #watched: { path: Path | null; stop?: () => void } = { path: null };
  /**
   * Anything may animate the offset, so its arrivals cannot be foreseen. While it moves and somebody listens, it is
   * looked at on each whole millisecond, which is the same at every frame rate.
   */
  readonly #lookout = new Alarm(() => this.#look());
  #seenOffset = 0;

  override constrain(space: Rect): Rect {
    const path = this.path as Path | null;
    if (path !== this.#watched.path) {
      this.#watched.stop?.();
      this.#watched = { path, stop: path?.watch(() => this.invalidate()) };
    }
    if (!path?.nodeCount) return space;
    const { x, y } = path.positionAt(this.offset);
    return { ...space, x, y };
  }

  /** @internal */
  override animatedProperty(name: string): Channel {
    const channel = super.animatedProperty(name);
    if (name !== 'offset') return channel;
    // A driver writes at each look, even an unchanged value, and so keeps the lookout going for as long as it runs.
    const set = (value: unknown): void => {
      channel.set(value);
      this.#keepLooking();
    };
    return { ...channel, set };
  }

  /** @internal */
  protected override changed(): void {
    super.changed();
    this.#keepLooking();
  }

  /** @internal */
  protected override handlersChanged(name: string): void {
    super.handlersChanged(name);
    if (name !== 'nodeReached' || this.#lookout.index >= 0) return;
    this.#seenOffset = this.offset;
    this.#keepLooking();
  }

  #keepLooking(): void {
    if (this.#lookout.index >= 0 || !this.hasHandlers('nodeReached')) return;
    const { clock } = this.scope;
    clock.set(this.#lookout, (Math.floor(clock.now / MILLISECOND) + 1) * MILLISECOND, true);
  }

  #look(): void {
    this.drivers.refresh();
    const { path, offset, enabled } = this.values;
    const from = this.#seenOffset;
    this.#seenOffset = offset;
    if (!path || !enabled) return;
    const { outline } = path;
    for (const node of knotsPassed(outline, distanceAt(outline, from), distanceAt(outline, offset))) {
      this.scope.clock.defer(() => this.emit('nodeReached', node), false);
    }
  }
}
