import type { Actor } from '../actors/actor.ts';
import { withProperties } from '../properties/with-properties.ts';
import { lerp } from '../values/geometry.ts';
import { number } from '../values/types.ts';
import { Behaviour } from './behaviour.ts';

/** Moves actors towards the viewer, or away. */
export class DepthBehaviour extends withProperties(Behaviour, 'DepthBehaviour', {
  from: { type: number, default: 0, doc: 'The `z` at alpha 0.' },
  to: { type: number, default: 0, doc: 'The `z` at alpha 1.' },
}) {
  protected override pose(actor: Actor, alpha: number): void {
    actor.z = lerp(this.from, this.to, alpha);
  }
}
