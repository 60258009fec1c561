import type { PropertyTable } from '../properties/property.ts';
import { boolean, choice, color, either, fraction, rect } from '../values/types.ts';

/** The properties of every actor that decide how it is painted. */
export const PAINT_PROPERTIES = {
  opacity: { type: fraction, default: 1, doc: 'From 0, unseen, to 1, solid.' },
  opacityMode: {
    type: choice('group', 'each'),
    default: 'group',
    doc: 'Whether it fades with its children as one picture, or each by itself, as in Clutter.',
  },
  background: { type: color, default: 'transparent', doc: 'A colour that fills its box, behind all else.' },
  clip: {
    type: either(rect, boolean),
    default: false,
    doc: 'True hides whatever lies outside its box; a rectangle in its own pixels, whatever lies outside that.',
  },
} as const satisfies PropertyTable;
