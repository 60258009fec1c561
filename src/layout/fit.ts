import type { Rect } from '../values/geometry.ts';
import type { LayoutChild } from './layout-manager.ts';
import type { Align, TextDirection } from './size-request.ts';

type Span = readonly [start: number, size: number];

const MIRRORED: Record<Align, Align> = { fill: 'fill', start: 'end', center: 'center', end: 'start' };

/** A horizontal alignment in which `start` is always the left. */
export const leftToRight = (align: Align, direction: TextDirection): Align =>
  direction === 'rtl' ? MIRRORED[align] : align;

/** The least box of whole pixels that holds a box. A rounding error does not count as a pixel. */
export function snapOutwards({ x, y, width, height }: Rect): Rect {
  const slack = 1e-6;
  const [left, top] = [Math.floor(x + slack), Math.floor(y + slack)];
  return {
    x: left,
    y: top,
    width: Math.ceil(x + width - slack) - left + 0,
    height: Math.ceil(y + height - slack) - top + 0,
  };
}

/** `natural` includes the margins. */
function fitSpan([start, size]: Span, before: number, after: number, align: Align, natural: () => number): Span {
  const margins = before + after;
  const room = Math.max(0, size - margins);
  if (align === 'fill') return [start + before, room];
  const taken = Math.min(room, natural() - margins);
  const offsets = { start: 0, center: Math.floor((room - taken) / 2), end: room - taken };
  return [start + before + offsets[align], taken];
}

/** A child's box in the space that it was given: inside its margins, and aligned. */
export function fitInSpace(child: LayoutChild, space: Rect, direction: TextDirection): Rect {
  const { marginTop, marginRight, marginBottom, marginLeft, xAlign, yAlign } = child.actor.values;
  const across = (forHeight: number | null): Span =>
    fitSpan(
      [space.x, space.width],
      marginLeft,
      marginRight,
      leftToRight(xAlign, direction),
      () => child.preferredWidth(forHeight).natural,
    );
  const down = (forWidth: number | null): Span =>
    fitSpan([space.y, space.height], marginTop, marginBottom, yAlign, () => child.preferredHeight(forWidth).natural);
  if (child.requestMode === 'widthForHeight') {
    const [y, height] = down(null);
    const [x, width] = across(height + marginTop + marginBottom);
    return { x, y, width, height };
  }
  const [x, width] = across(null);
  const [y, height] = down(width + marginLeft + marginRight);
  return { x, y, width, height };
}
