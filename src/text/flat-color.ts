import { isGradient, type Fill } from '../shapes/gradient.ts';
import type { Color } from '../values/color.ts';

/** What stands for a text's fill where only a colour will do, as in a cursor: a gradient's first. */
export const flatColor = (fill: Fill): Color => (isGradient(fill) ? fill.stops[0].color : fill);
