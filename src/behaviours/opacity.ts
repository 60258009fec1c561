import type { Actor } from '../actors/actor.ts';
import { withProperties } from '../properties/with-properties.ts';
import { fraction } from '../values/types.ts';
import { Behaviour } from './behaviour.ts';

/** Fades actors. */
export class OpacityBehaviour extends withProperties(Behaviour, 'OpacityBehaviour', {
  from: { type: fraction, default: 0, doc: 'The opacity at alpha 0.' },
  to: { type: fraction, default: 1, doc: 'The opacity at alpha 1.' },
}) {
  protected override pose(actor: Actor, alpha: number): void {
    actor.opacity = fraction.mix!(this.from, this.to, alpha);
  }
}
