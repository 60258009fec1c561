import { withProperties } from '../properties/with-properties.ts';
import type { Point, Size } from '../values/geometry.ts';
import { boolean, fraction, type PointInput } from '../values/types.ts';
import type { ValueType } from '../values/value-type.ts';
import { pointList } from './list-types.ts';
import { polyline } from './runs.ts';
import { extentOf, Shape } from './shape.ts';
import type { Run } from './shape-item.ts';
import { spline } from './spline.ts';

const smoothness: ValueType<number, number | boolean> = {
  ...fraction,
  expected: 'true, false, or 0 to 1',
  schema: { anyOf: [boolean.schema, fraction.schema] },
  read: (input) => fraction.read(typeof input === 'boolean' ? Number(input) : input),
  hint: undefined,
};

export interface Line {
  get points(): readonly Point[];
  set points(value: readonly PointInput[]);
}

/** Straight lines, or a smooth curve, through points. */
export class Line extends withProperties(Shape, 'Line', {
  points: { type: pointList, default: [], affects: 'layout', doc: "The points, in the actor's pixels." },
  smooth: { type: smoothness, default: 0, affects: 'layout', doc: 'How much it curves: 0 or false, to 1 or true.' },
  closed: { type: boolean, default: false, affects: 'layout', doc: 'Whether it leads back to the first point.' },
}) {
  override measureContent(): Size {
    return extentOf(this.trace());
  }

  /** @internal */
  protected get fitsBox(): boolean {
    return false;
  }

  /** @internal */
  protected trace(): Run[] {
    const { points, smooth, closed } = this.values;
    return smooth > 0 ? spline(points, closed, smooth) : polyline(points, closed);
  }
}
