import type { Filter } from '../paint/filter.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Color, ColorInput } from '../values/color.ts';
import type { Point, Size } from '../values/geometry.ts';
import type { Matrix } from '../values/matrix.ts';
import { color, numberIn, point, type PointInput } from '../values/types.ts';
import { Effect } from './effect.ts';
import { localLengths } from './local-lengths.ts';

export interface ShadowEffect {
  get offset(): Point;
  set offset(value: PointInput);
  get color(): Color;
  set color(value: ColorInput);
}

/** Casts a drop shadow in the shape of an actor and all below it. Lengths are in the actor's own pixels. */
export class ShadowEffect extends withProperties(Effect, 'ShadowEffect', {
  offset: { type: point, default: [0, 4], doc: 'How far the shadow lies to the right and down.' },
  blur: { type: numberIn(0, 10_000), default: 12, doc: "As in CSS's `box-shadow`: twice the standard deviation." },
  spread: { type: numberIn(-1000, 1000), default: 0, doc: 'How far the shape grows before it is blurred, or shrinks.' },
  color: { type: color, default: '#00000066', doc: 'The colour of the shadow where it is darkest.' },
}) {
  /** @internal */
  override filter(size: Size, matrix: Matrix): Filter | null {
    const { offset, blur, spread, color } = this.values;
    if (color.a === 0) return null;
    const local = localLengths(size, matrix);
    return {
      kind: 'shadow',
      offset: local.offset(offset),
      radius: local.length(blur / 2),
      spread: local.length(spread),
      color,
    };
  }
}
