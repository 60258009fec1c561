import type { Actor } from '../actors/actor.ts';
import { withProperties } from '../properties/with-properties.ts';
import { lerp } from '../values/geometry.ts';
import { number, pair } from '../values/types.ts';
import { Behaviour } from './behaviour.ts';

/** Scales actors, each about its own pivot. */
export class ScaleBehaviour extends withProperties(Behaviour, 'ScaleBehaviour', {
  fromX: { type: number, default: 1, doc: 'The horizontal scale at alpha 0.' },
  fromY: { type: number, default: 1, doc: 'The vertical scale at alpha 0.' },
  toX: { type: number, default: 1, doc: 'The horizontal scale at alpha 1.' },
  toY: { type: number, default: 1, doc: 'The vertical scale at alpha 1.' },
  from: { type: pair, standsFor: { x: 'fromX', y: 'fromY' }, doc: '`fromX` and `fromY`.' },
  to: { type: pair, standsFor: { x: 'toX', y: 'toY' }, doc: '`toX` and `toY`.' },
}) {
  protected override pose(actor: Actor, alpha: number): void {
    actor.scale = [lerp(this.fromX, this.toX, alpha), lerp(this.fromY, this.toY, alpha)];
  }
}
