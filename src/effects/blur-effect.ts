import type { Filter } from '../paint/filter.ts';
import { withProperties } from '../properties/with-properties.ts';
import { choice, numberIn } from '../values/types.ts';
import { Effect } from './effect.ts';

/** Blurs an actor. The blur spreads beyond its box. */
export class BlurEffect extends withProperties(Effect, 'BlurEffect', {
  radius: {
    type: numberIn(0, 10_000),
    default: 4,
    doc: "In stage pixels: the standard deviation, as in CSS's `blur()`, or how far a box reaches to each side.",
  },
  kernel: { type: choice('gaussian', 'box'), default: 'gaussian', doc: 'A bell of weights, or equal ones.' },
}) {
  /** @internal */
  override filter(): Filter | null {
    const { radius, kernel } = this.values;
    return radius > 0 ? { kind: 'blur', kernel, radius } : null;
  }
}
