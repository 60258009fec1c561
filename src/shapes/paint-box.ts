import type { Painter } from '../paint/painter.ts';
import type { Color } from '../values/color.ts';
import type { Rect } from '../values/geometry.ts';
import { isGradient, isVisible, type Fill } from './gradient.ts';
import { inkOf } from './ink.ts';

interface Look {
  readonly fill: Fill;
  readonly radius: number;
  readonly borderWidth: number;
  readonly borderColor: Color;
}

/** As `Painter.box`, for a fill that may be a gradient. */
export function paintBox(painter: Painter, rect: Rect, { fill, radius, borderWidth, borderColor }: Look): void {
  if (!isGradient(fill)) return painter.checkedBox(rect, radius, fill, borderWidth, borderColor);
  if (rect.width <= 0 || rect.height <= 0 || (!isVisible(fill) && borderWidth === 0)) return;
  const { color, gradient } = inkOf(fill, rect);
  const box = { ...painter.quad(rect, radius), fill: color, gradient, borderWidth, borderColor };
  painter.add((_matrix, opacity) => ({ kind: 'box', ...box, opacity }));
}
