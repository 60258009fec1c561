import type { PropertyTable } from '../properties/property.ts';
import type { Rect } from '../values/geometry.ts';
import { length, nullable, number, point, size } from '../values/types.ts';

const fromBox = (side: keyof Rect) => (actor: { allocation: Rect }) => actor.allocation[side];

/** The properties of every actor that decide its box. */
export const LAYOUT_PROPERTIES = {
  x: {
    type: nullable(number),
    default: null,
    affects: 'layout',
    automatic: fromBox('x'),
    doc: "Its left edge, in the parent's pixels. Null leaves it to the layout.",
  },
  y: {
    type: nullable(number),
    default: null,
    affects: 'layout',
    automatic: fromBox('y'),
    doc: "Its top edge, in the parent's pixels. Null leaves it to the layout.",
  },
  width: {
    type: nullable(length),
    default: null,
    affects: 'layout',
    automatic: fromBox('width'),
    doc: 'Its width in pixels. Null leaves it to its content and the layout.',
  },
  height: {
    type: nullable(length),
    default: null,
    affects: 'layout',
    automatic: fromBox('height'),
    doc: 'Its height in pixels. Null leaves it to its content and the layout.',
  },
  position: { type: point, standsFor: { x: 'x', y: 'y' }, doc: '`x` and `y`.' },
  size: { type: size, standsFor: { width: 'width', height: 'height' }, doc: '`width` and `height`.' },
} as const satisfies PropertyTable;
