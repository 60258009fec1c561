import type { Filter } from '../paint/filter.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Color, ColorInput } from '../values/color.ts';
import type { Size } from '../values/geometry.ts';
import type { Matrix } from '../values/matrix.ts';
import { color, fraction, number, numberIn } from '../values/types.ts';
import { Effect } from './effect.ts';
import { curlPage } from './page-curl.ts';

export interface PageTurnEffect {
  get back(): Color;
  set back(value: ColorInput);
}

/** Rolls an actor up like a page, from its bottom-right corner towards its top-left one. */
export class PageTurnEffect extends withProperties(Effect, 'PageTurnEffect', {
  period: { type: fraction, default: 0, doc: 'From 0, flat, to 1, rolled up.' },
  angle: { type: number, default: 0, doc: 'The side that lifts, in degrees: 0 is the right, 90 the bottom.' },
  radius: { type: numberIn(1), default: 24, doc: 'The radius of the roll.' },
  back: { type: color, default: 'transparent', doc: 'The colour of the back. The front shows through its alpha.' },
}) {
  /** @internal */
  override filter(size: Size, matrix: Matrix): Filter | null {
    const { period, back } = this.values;
    return period > 0 ? { kind: 'mesh', vertices: curlPage(size, this.values, matrix), back } : null;
  }
}
