import type { Actor } from '../actors/actor.ts';
import { Attachment } from '../actors/attachment.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Rect } from '../values/geometry.ts';
import { boolean } from '../values/types.ts';

/** What a constraint may know of other actors. */
export interface ConstraintContext {
  /** The actor that is being placed. */
  readonly actor: Actor;
  /** Another actor's box, in that actor's own parent. */
  boxOf(source: Actor): Rect;
}

/**
 * The base of all constraints: it changes the space that an actor's parent gave it, before margins and alignment. How
 * often it runs depends on the frame rate, so it must depend on its arguments and properties alone, and change nothing.
 */
export class Constraint extends withProperties(Attachment, 'Constraint', {
  enabled: { type: boolean, default: true, doc: 'Whether it has any effect.' },
}) {
  /** The space that the actor gets in place of `space`. Both are in its parent's pixels. */
  constrain(space: Rect, _context: ConstraintContext): Rect {
    return space;
  }

  /** Has the actor placed again. A change of a declared property does so by itself. */
  invalidate(): void {
    this.actor?.layoutNode.invalidate();
  }

  /** @internal */
  protected override changed(): void {
    this.invalidate();
  }
}
