import { hold } from '../actors/attachment.ts';
import type { PropertyTable } from '../properties/property.ts';
import { instanceOf, listOf } from '../values/object-types.ts';
import { boolean } from '../values/types.ts';
import type { ValueType } from '../values/value-type.ts';
import { Action } from './action.ts';

const actions: ValueType<readonly Action[]> = listOf(instanceOf(() => Action, 'action'));
// The type names no Actor, which is made from this table.
const attach: (actor: never, value: never, previous: never) => void = hold;

/** The properties of every actor that decide how it takes input. */
export const INPUT_PROPERTIES = {
  reactive: {
    type: boolean,
    default: false,
    doc: "Whether the pointer can pick it, and it hears the pointer's events.",
  },
  actions: {
    type: actions,
    default: [],
    attach,
    doc: 'What turns its events into clicks and drags. They work while it is reactive.',
  },
} as const satisfies PropertyTable;
