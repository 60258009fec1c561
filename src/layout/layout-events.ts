import type { Rect } from '../values/geometry.ts';

export type LayoutEvents = {
  /** The scene's code has given it another box at a stroke. Smooth motion has no instants, and does not count. */
  allocationChanged: [box: Rect, previous: Rect];
};

export const LAYOUT_EVENTS: readonly (keyof LayoutEvents)[] = ['allocationChanged'];
