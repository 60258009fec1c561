import type { Filter } from '../paint/filter.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Size } from '../values/geometry.ts';
import type { Matrix } from '../values/matrix.ts';
import { choice, numberIn } from '../values/types.ts';
import { Effect } from './effect.ts';
import { localLengths } from './local-lengths.ts';

/** Blurs an actor. The blur spreads beyond its box. */
export class BlurEffect extends withProperties(Effect, 'BlurEffect', {
  radius: {
    type: numberIn(0, 10_000),
    default: 4,
    doc: "In the actor's pixels: the standard deviation, as in CSS's `blur()`, or how far a box reaches to each side.",
  },
  kernel: { type: choice('gaussian', 'box'), default: 'gaussian', doc: 'A bell of weights, or equal ones.' },
}) {
  /** @internal */
  override filter(size: Size, matrix: Matrix): Filter | null {
    const { kernel } = this.values;
    const radius = localLengths(size, matrix).length(this.values.radius);
    return radius > 0 ? { kind: 'blur', kernel, radius } : null;
  }
}
