import type { Actor } from '../actors/actor.ts';
import type { EasingState } from '../animation/easing-state.ts';
import { PropertyTransition } from '../animation/property-transition.ts';
import { PropertyObject } from '../properties/property-object.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Rect } from '../values/geometry.ts';
import { number } from '../values/types.ts';

/** An animated change of allocation: a gap between the box and its goal, which closes. The goal is free to move on. */
export class Glide extends withProperties(PropertyObject, 'Glide', {
  share: { type: number, default: 1, doc: 'How much of the gap is left.' },
}) {
  #actor!: Actor;
  #gap: Rect = { x: 0, y: 0, width: 0, height: 0 };

  /** Runs as the actor's transition named `allocation`. */
  begin(actor: Actor, from: Rect, easing: EasingState): void {
    const node = actor.layoutNode;
    const options = { ...easing, from: 1, to: 0, removeOnComplete: true };
    const transition = new PropertyTransition<object>({ ...options, target: this, property: 'share' });
    this.#actor = actor;
    node.glide = this;
    this.startFrom(from);
    transition.transport.whenStopped(() => {
      if (node.glide === this) node.glide = undefined;
      this.changed();
    });
    actor.transitions.put('allocation', transition);
    transition.start();
  }

  startFrom({ x, y, width, height }: Rect): void {
    const { goal } = this.#actor.layoutNode;
    this.#gap = { x: x - goal.x, y: y - goal.y, width: width - goal.width, height: height - goal.height };
    this.changed();
  }

  /** The box on the way to a goal. */
  towards(goal: Rect): Rect {
    const at = (side: keyof Rect): number => goal[side] + this.#gap[side] * this.values.share;
    return { x: at('x'), y: at('y'), width: Math.max(0, at('width')), height: Math.max(0, at('height')) };
  }

  /** @internal */
  protected override changed(): void {
    this.#actor.layoutNode.moved();
  }
}
