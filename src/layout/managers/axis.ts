import type { Rect, Size } from '../../values/geometry.ts';
import { choice } from '../../values/types.ts';
import type { LayoutChild } from '../layout-manager.ts';
import type { SizeRequest } from '../size-request.ts';

/** The way that children follow one another. */
export type Orientation = 'horizontal' | 'vertical';

export const orientation = choice<Orientation>('horizontal', 'vertical');

/** A stretch of one axis, in pixels. */
export interface Extent {
  readonly start: number;
  readonly length: number;
}

/** Lets a layout be written once for both orientations. */
export interface Axis {
  /** The other axis. */
  readonly cross: Axis;
  /** What a child asks for along this axis, given its length along the other one, or any. */
  request(child: LayoutChild, across: number | null): SizeRequest;
  expands(child: LayoutChild): boolean;
  lengthOf(size: Size): number;
  rect(along: Extent, across: Extent): Rect;
}

export const HORIZONTAL: Axis = {
  get cross() {
    return VERTICAL;
  },
  request: (child, height) => child.preferredWidth(height),
  expands: (child) => child.xExpand,
  lengthOf: (size) => size.width,
  rect: (x, y) => ({ x: x.start, y: y.start, width: x.length, height: y.length }),
};

export const VERTICAL: Axis = {
  cross: HORIZONTAL,
  request: (child, width) => child.preferredHeight(width),
  expands: (child) => child.yExpand,
  lengthOf: (size) => size.height,
  rect: (y, x) => HORIZONTAL.rect(x, y),
};

export const axisOf = (way: Orientation): Axis => (way === 'horizontal' ? HORIZONTAL : VERTICAL);

/** Lays lengths end to end from 0, with a gap between neighbours. */
export function endToEnd(lengths: readonly number[], spacing: number): Extent[] {
  let next = 0;
  return lengths.map((length) => {
    const start = next;
    next += length + spacing;
    return { start, length };
  });
}
