import type { PropertyTable } from '../../properties/property.ts';
import { boolean, choice, integerIn, nullable } from '../../values/types.ts';

const side = nullable(choice('start', 'center', 'end'));
const line = nullable(integerIn());
const span = integerIn(1, 10_000);

/** What boxes and grids read from a child's `layoutData`. They share it, so that a container can change its layout. */
export const CHILD_DATA = {
  expand: { type: boolean, default: false, doc: 'Whether its slot takes a share of the spare room.' },
  xFill: { type: boolean, default: false, doc: 'Whether it is as wide as its slot.' },
  yFill: { type: boolean, default: false, doc: 'Whether it is as high as its slot.' },
  xAlign: { type: side, default: null, doc: "Where it lies in a wider slot. Null follows the actor's `xAlign`." },
  yAlign: { type: side, default: null, doc: "Where it lies in a higher slot. Null follows the actor's `yAlign`." },
  column: { type: line, default: null, doc: 'Its leftmost column.' },
  row: { type: line, default: null, doc: 'Its top row.' },
  columnSpan: { type: span, default: 1, doc: 'How many columns it covers.' },
  rowSpan: { type: span, default: 1, doc: 'How many rows it covers.' },
} as const satisfies PropertyTable;
