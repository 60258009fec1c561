import type { PropertyTable } from '../properties/property.ts';
import { instanceOf, listOf } from '../values/object-types.ts';
import type { ValueType } from '../values/value-type.ts';
import { Behaviour } from './behaviour.ts';

type Behaviours = readonly Behaviour[];

const behaviours: ValueType<Behaviours> = listOf(instanceOf(() => Behaviour, 'behaviour'));

function attach(actor: never, next: Behaviours, previous: Behaviours): void {
  for (const behaviour of previous) if (!next.includes(behaviour)) behaviour.remove(actor);
  for (const behaviour of next) behaviour.link(actor);
}

/** The properties of every actor that concern behaviours. */
export const BEHAVIOUR_PROPERTIES = {
  behaviours: { type: behaviours, default: [], attach, doc: 'The behaviours that are applied to it.' },
} as const satisfies PropertyTable;
