import type { Actor } from '../actors/actor.ts';
import { center } from '../actors/center.ts';
import { withProperties } from '../properties/with-properties.ts';
import { choice } from '../values/types.ts';
import { Behaviour } from './behaviour.ts';
import { SWEEP_PROPERTIES, sweptAngle } from './sweep.ts';

const AXES = { x: 'X', y: 'Y', z: 'Z' } as const;

/** Turns actors about one axis. */
export class RotateBehaviour extends withProperties(Behaviour, 'RotateBehaviour', {
  ...SWEEP_PROPERTIES,
  axis: { type: choice('x', 'y', 'z'), default: 'z', doc: 'The axis to turn about.' },
  center: {
    type: center,
    default: null,
    doc: 'What each actor turns about: a point in its pixels, or a place such as `"center"`. Null leaves that to the actor.',
  },
}) {
  protected override pose(actor: Actor, alpha: number): void {
    const axis = AXES[this.axis];
    actor[`rotation${axis}`] = sweptAngle(this, alpha);
    if (this.center) actor[`rotationCenter${axis}`] = this.center;
  }
}
