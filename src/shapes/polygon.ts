import { withProperties } from '../properties/with-properties.ts';
import type { Size } from '../values/geometry.ts';
import { fraction, integerIn, nullable } from '../values/types.ts';
import { inscribed, onCircle } from './ellipse.ts';
import { pointList } from './list-types.ts';
import { polyline } from './runs.ts';
import { extentOf, Shape } from './shape.ts';
import type { Run } from './shape-item.ts';

/** A regular polygon or a star within the box's ellipse, with a corner at the top; or the polygon of some points. */
export class Polygon extends withProperties(Shape, 'Polygon', {
  sides: { type: integerIn(3, 1000), default: 5, doc: 'How many sides it has, or tips if it is a star.' },
  innerRadius: {
    type: fraction,
    default: 1,
    doc: "Makes a star: its notches' distance from the centre, as a share of the sides'.",
  },
  points: {
    type: nullable(pointList),
    default: null,
    affects: 'layout',
    doc: "The corners, in the actor's pixels. They take the place of `sides` and `innerRadius`.",
  },
}) {
  override measureContent(width: number | null, height: number | null): Size | null {
    const { points } = this.values;
    if (points) return extentOf(polyline(points, true));
    const side = width ?? height;
    return side === null ? null : { width: side, height: side };
  }

  /** @internal */
  protected get fitsBox(): boolean {
    return this.values.points === null;
  }

  /** @internal */
  protected trace(size: Size): Run[] {
    const { points, sides, innerRadius } = this.values;
    if (points) return polyline(points, true);
    // At 1 the notches lie on the sides, so a polygon eases into a star without a jump.
    const notch = innerRadius * Math.cos(Math.PI / sides);
    const corners = Array.from({ length: 2 * sides }, (_, i) => onCircle(i % 2 ? notch : 1, (180 * i) / sides));
    return inscribed(polyline(corners, true), size);
  }
}
