import type { Actor } from '../actors/actor.ts';
import { Attachment } from '../actors/attachment.ts';
import { withProperties } from '../properties/with-properties.ts';
import { boolean } from '../values/types.ts';
import type { PointerEvent } from './events.ts';
import type { Gestures } from './gestures.ts';

/** Reads a gesture, such as a click or a drag, from the presses that reach its actor. */
export class Action extends withProperties(Attachment, 'Action', {
  enabled: { type: boolean, default: true, doc: 'Whether it takes part. Turning it off cancels its gesture.' },
}) {
  /** @internal A press has reached its actor. To follow it up, the action joins `gestures`. */
  begin(_press: PointerEvent, _gestures: Gestures): void {}

  /** @internal Whether a gesture that began on an actor may go on. */
  protected worksOn(actor: Actor): boolean {
    return this.enabled && this.actor === actor && actor.reactive && actor.isShown;
  }
}
