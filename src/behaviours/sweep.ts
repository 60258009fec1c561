import type { PropertyTable, Values } from '../properties/property.ts';
import { lerp } from '../values/geometry.ts';
import { choice, nullable, number } from '../values/types.ts';

/** The properties of a behaviour that goes from one angle to another. */
export const SWEEP_PROPERTIES = {
  from: { type: number, default: 0, doc: 'The angle at alpha 0, in degrees.' },
  to: { type: number, default: 360, doc: 'The angle at alpha 1, in degrees.' },
  direction: {
    type: nullable(choice('clockwise', 'counterclockwise')),
    default: null,
    doc: 'The way round to `to`; equal angles then make a whole turn. Null goes straight from one number to the other.',
  },
} as const satisfies PropertyTable;

/** The angle at an alpha value, in degrees. */
export function sweptAngle({ from, to, direction }: Values<typeof SWEEP_PROPERTIES>, alpha: number): number {
  const sign = direction === 'clockwise' ? 1 : -1;
  const behind = sign * (from - to);
  const turns = direction && behind >= 0 ? Math.max(1, Math.ceil(behind / 360)) : 0;
  return lerp(from, to + sign * turns * 360, alpha);
}
