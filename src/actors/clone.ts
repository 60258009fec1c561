import { InputError } from '../errors/errors.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Size } from '../values/geometry.ts';
import { instanceOf } from '../values/object-types.ts';
import { nullable } from '../values/types.ts';
import { Actor } from './actor.ts';

/**
 * Paints another actor and all below it, stretched over its own box. The source's position, transform, opacity and
 * visibility give way to the clone's, so the source may be hidden or have no parent.
 */
export class Clone extends withProperties(Actor, 'Clone', {
  source: {
    type: nullable(instanceOf(() => Actor, 'actor')),
    default: null,
    affects: 'layout',
    doc: 'The actor to show. By default the clone takes its size.',
  },
}) {
  #isMeasuring = false;

  /** @internal The source, for as long as it exists. */
  get shown(): Actor | null {
    const { source } = this.values;
    return source && !source.isDestroyed ? source : null;
  }

  override measureContent(): Size | null {
    if (this.#isMeasuring) throw cycleError(this);
    this.#isMeasuring = true;
    try {
      const wanted = this.shown?.layoutNode.preferredSize();
      return wanted ? { width: wanted.width.natural, height: wanted.height.natural } : null;
    } finally {
      this.#isMeasuring = false;
    }
  }
}

/** The error for a clone that is part of what it shows. It names each step of the way round. */
export function cycleError(clone: Clone): InputError {
  const seen = new Set<Actor>();
  const wayBack = (from: Clone): string | undefined => {
    const source = from.shown;
    for (const next of source ? clonesIn(source) : []) {
      if (seen.has(next)) continue;
      seen.add(next);
      const rest = next === clone ? '' : wayBack(next);
      if (rest !== undefined) return `, which shows ${source}${next === source ? '' : `, which holds ${next}`}${rest}`;
    }
    return undefined;
  };
  const message = `a cycle of clones: ${clone}${wayBack(clone) ?? ''} (move the clone out of its source)`;
  return new InputError(message).locate(clone.whereWritten?.());
}

const clonesIn = (actor: Actor): Clone[] => [
  ...(actor instanceof Clone ? [actor] : []),
  ...actor.children.flatMap(clonesIn),
];
