import type { Point, Rect, Size } from '../values/geometry.ts';
import { choice, fraction, record, type PointInput } from '../values/types.ts';

export const fit = choice('fill', 'contain', 'cover', 'none', 'scale-down');

export type Fit = NonNullable<typeof fit.$input>;

/** A point of a picture, in fractions of its size. */
export const focus = record<Point, PointInput>('point', { x: fraction, y: fraction });

const CENTER: Point = { x: 0.5, y: 0.5 };

/** Where a picture goes in a box, lined up at `at`, and the part of it that shows, in fractions of its size. */
export function fitInto(picture: Size, box: Size, mode: Fit, at = CENTER): { rect: Rect; crop: Rect } {
  const [across, down] = [box.width / picture.width, box.height / picture.height];
  const contain = Math.min(across, down);
  const scales = { fill: null, contain, cover: Math.max(across, down), none: 1, 'scale-down': Math.min(1, contain) };
  // A box that has the picture's proportions, but for rounding, is filled to its very edges.
  const isSameShape = mode === 'contain' && Math.abs(across - down) <= contain * 1e-9;
  const scale = isSameShape ? null : scales[mode];
  const full = scale === null ? box : { width: picture.width * scale, height: picture.height * scale };
  const [width, height] = [Math.min(full.width, box.width), Math.min(full.height, box.height)];
  const shown = { width: width / full.width, height: height / full.height };
  return {
    rect: { x: (box.width - width) * at.x, y: (box.height - height) * at.y, width, height },
    crop: { x: (1 - shown.width) * at.x, y: (1 - shown.height) * at.y, ...shown },
  };
}
