import type { Actor } from '../actors/actor.ts';
import { snapOutwards } from '../layout/fit.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Rect } from '../values/geometry.ts';
import { boolean, nullable } from '../values/types.ts';
import { isRecord, type ValueType } from '../values/value-type.ts';
import { Constraint, type ConstraintContext } from './constraint.ts';

const actor: ValueType<Actor> = {
  name: 'actor',
  expected: 'an actor',
  schema: { type: 'string' },
  read: (input) => (isRecord(input) && 'layoutNode' in input ? (input as unknown as Actor) : undefined),
};

/** A constraint that follows another actor's box. With no source, or a destroyed one, it does nothing. */
export class SourceConstraint extends withProperties(Constraint, 'SourceConstraint', {
  source: { type: nullable(actor), default: null, doc: 'The actor to follow, anywhere in the tree.' },
  mapSource: {
    type: boolean,
    default: true,
    doc: "Whether the source's position is carried over from its parent to this actor's. Clutter takes it as it is.",
  },
  snapToPixels: { type: boolean, default: false, doc: 'Whether the box grows to whole pixels, as in Clutter.' },
}) {
  override constrain(space: Rect, context: ConstraintContext): Rect {
    const { source, mapSource, snapToPixels } = this.values;
    if (!source || source.isDestroyed) return space;
    const followed = this.follow(space, mapSource ? mappedBox(source, context) : context.boxOf(source));
    return snapToPixels ? snapOutwards(followed) : followed;
  }

  /** @internal The actor's space, given the source's box. */
  protected follow(space: Rect, _source: Rect): Rect {
    return space;
  }
}

/** The source's box in the pixels of the actor's parent. Transforms come after layout, and play no part. */
function mappedBox(source: Actor, { actor: { parent }, boxOf }: ConstraintContext): Rect {
  const { width, height } = boxOf(source);
  const box = { x: 0, y: 0, width, height };
  const climb = (from: Actor | null, other: Actor | null, sign: number): void => {
    for (let step = from; step && !(other && step.contains(other)); step = step.parent) {
      box.x += sign * boxOf(step).x;
      box.y += sign * boxOf(step).y;
    }
  };
  climb(source, parent, 1);
  climb(parent, source, -1);
  return box;
}
