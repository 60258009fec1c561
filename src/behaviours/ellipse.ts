import type { Actor } from '../actors/actor.ts';
import { withProperties } from '../properties/with-properties.ts';
import { length, number, point } from '../values/types.ts';
import { Behaviour } from './behaviour.ts';
import { SWEEP_PROPERTIES, sweptAngle } from './sweep.ts';

function turned(u: number, v: number, degrees: number): [number, number] {
  const radians = ((degrees % 360) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return [u * cos - v * sin, v * cos + u * sin];
}

/** Moves actors round an ellipse. Angle 0 is at three o'clock, and angles grow clockwise. */
export class EllipseBehaviour extends withProperties(Behaviour, 'EllipseBehaviour', {
  ...SWEEP_PROPERTIES,
  centerX: { type: number, default: 0, doc: "The centre of the ellipse, in each parent's pixels." },
  centerY: { type: number, default: 0, doc: "The centre of the ellipse, in each parent's pixels." },
  center: { type: point, standsFor: { x: 'centerX', y: 'centerY' }, doc: '`centerX` and `centerY`.' },
  width: { type: length, default: 100, doc: 'The width of the ellipse, before any tilt.' },
  height: { type: length, default: 50, doc: 'The height of the ellipse, before any tilt.' },
  tiltX: { type: number, default: 0, doc: 'Degrees by which its bottom leans away from the viewer.' },
  tiltY: { type: number, default: 0, doc: 'Degrees by which its right side leans towards the viewer.' },
  tiltZ: { type: number, default: 0, doc: 'Degrees by which it is turned clockwise, before the other tilts.' },
}) {
  protected override pose(actor: Actor, alpha: number): void {
    const [cos, sin] = turned(1, 0, sweptAngle(this, alpha));
    const [flatX, flatY] = turned((cos * this.width) / 2, (sin * this.height) / 2, this.tiltZ);
    const [leanZ, y] = turned(0, flatY, this.tiltX);
    const [x, z] = turned(flatX, leanZ, this.tiltY);
    actor.position = [this.centerX + x, this.centerY + y];
    if (this.tiltX !== 0 || this.tiltY !== 0) actor.z = z;
  }
}
