import { withProperties } from '../properties/with-properties.ts';
import type { Rect } from '../values/geometry.ts';
import { choice, numberIn } from '../values/types.ts';
import { SourceConstraint } from './source-constraint.ts';

/** Places an actor a share of the way across another, and leaves its size alone. */
export class AlignConstraint extends withProperties(SourceConstraint, 'AlignConstraint', {
  axis: { type: choice('x', 'y', 'both'), default: 'both', doc: 'Which way it moves the actor.' },
  factor: { type: numberIn(0, 1), default: 0.5, doc: '0 lines up the left or top edges, and 1 the right or bottom.' },
}) {
  /** @internal */
  protected override follow({ x, y, width, height }: Rect, source: Rect): Rect {
    const { axis, factor } = this.values;
    return {
      x: axis === 'y' ? x : source.x + (source.width - width) * factor,
      y: axis === 'x' ? y : source.y + (source.height - height) * factor,
      width,
      height,
    };
  }
}
