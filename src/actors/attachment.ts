import { InputError } from '../errors/errors.ts';
import { PropertyObject } from '../properties/property-object.ts';
import { withProperties } from '../properties/with-properties.ts';
import { nullable, string } from '../values/types.ts';
import type { Actor } from './actor.ts';

/** Something that one actor holds in a property, and that works on that actor: a layout, a constraint, an effect. */
export class Attachment extends withProperties(PropertyObject, 'Attachment', {
  id: { type: nullable(string), default: null, doc: 'What a JSON scene and errors call it.' },
  name: { type: nullable(string), default: null, doc: 'What a path such as `@effects.name.radius` calls it.' },
}) {
  /** The actor that holds it. */
  readonly actor: Actor | null = null;
}

type Held = Attachment | readonly Attachment[] | null;

/** The `attach` of a property that holds an attachment, or a list of them. */
export function hold(actor: Actor, value: Held, previous: Held): void {
  const listed = (held: Held): Attachment[] => [held ?? []].flat();
  const taken = listed(value).find((attachment) => attachment.actor && attachment.actor !== actor);
  if (taken) throw new InputError(`${actor}: ${taken} belongs to ${taken.actor} already (give each actor its own)`);
  for (const attachment of listed(previous)) Object.assign(attachment, { actor: null });
  for (const attachment of listed(value)) Object.assign(attachment, { actor });
}
