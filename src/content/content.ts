import type { Actor } from '../actors/actor.ts';
import type { Painter, PictureStyle } from '../paint/painter.ts';
import { PropertyObject } from '../properties/property-object.ts';
import type { StoredProperty } from '../properties/property.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Rect, Size } from '../values/geometry.ts';
import { nullable, string } from '../values/types.ts';

/** A picture that any number of actors may show, over their backgrounds. */
export class Content extends withProperties(PropertyObject, 'Content', {
  id: { type: nullable(string), default: null, doc: 'What a JSON scene and errors call it.' },
}) {
  /** @internal The actors that show it. */
  readonly holders = new Set<Actor>();

  /** @internal Its own size; null when it has none, and so fills any box. */
  measure(): Size | null {
    return null;
  }

  /** @internal Paints it over `rect`. `size` is its own, or else that of the content box. */
  paint(_painter: Painter, _rect: Rect, _style: PictureStyle, _size: Size): void {}

  /** @internal */
  protected override changed({ affects }: StoredProperty): void {
    if (affects === 'layout') for (const actor of this.holders) actor.layoutNode.invalidate();
  }
}

/** The `attach` of an actor's `content`. */
export function share(actor: Actor, content: Content | null, previous: Content | null): void {
  previous?.holders.delete(actor);
  content?.holders.add(actor);
}
