import type { Painter } from '../paint/painter.ts';
import { withProperties } from '../properties/with-properties.ts';
import { fillType } from '../shapes/fill-type.ts';
import type { Fill, FillInput } from '../shapes/gradient.ts';
import { paintBox } from '../shapes/paint-box.ts';
import type { Color, ColorInput } from '../values/color.ts';
import type { Size } from '../values/geometry.ts';
import { color, length } from '../values/types.ts';
import { Actor } from './actor.ts';

export interface Rectangle {
  get fill(): Fill;
  set fill(value: FillInput);
  get borderColor(): Color;
  set borderColor(value: ColorInput);
}

/** A filled box, with round corners and a border. */
export class Rectangle extends withProperties(Actor, 'Rectangle', {
  fill: { type: fillType, default: 'white', doc: 'The colour or gradient inside the border.' },
  radius: { type: length, default: 0, doc: 'The radius of the corners, up to half the shorter side.' },
  borderWidth: { type: length, default: 0, doc: 'The width of the border, which lies inside the box.' },
  borderColor: { type: color, default: 'black', doc: 'The colour of the border.' },
}) {
  override paintContent(painter: Painter, { width, height }: Size): void {
    paintBox(painter, { x: 0, y: 0, width, height }, this.values);
  }

  /** @internal */
  override get cornerRadius(): number {
    return this.values.radius;
  }

  /** @internal */
  override get staysInBox(): boolean {
    return true;
  }
}
