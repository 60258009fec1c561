import type { PropertyTable } from '../properties/property.ts';

/** The properties of every actor that decide how it takes input. */
export const INPUT_PROPERTIES = {} as const satisfies PropertyTable;
