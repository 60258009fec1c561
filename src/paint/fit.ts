import type { Rect, Size } from '../values/geometry.ts';
import { choice } from '../values/types.ts';

export const fit = choice('fill', 'contain', 'cover', 'none', 'scaleDown');

export type Fit = NonNullable<typeof fit.$input>;

/** Where a picture goes in a box, centred, and the part of it that shows, in fractions of its size. */
export function fitInto(picture: Size, box: Size, mode: Fit): { rect: Rect; crop: Rect } {
  const [across, down] = [box.width / picture.width, box.height / picture.height];
  const contain = Math.min(across, down);
  const scale = { fill: null, contain, cover: Math.max(across, down), none: 1, scaleDown: Math.min(1, contain) }[mode];
  const full = scale === null ? box : { width: picture.width * scale, height: picture.height * scale };
  const [width, height] = [Math.min(full.width, box.width), Math.min(full.height, box.height)];
  const shown = { width: width / full.width, height: height / full.height };
  return {
    rect: { x: (box.width - width) / 2, y: (box.height - height) / 2, width, height },
    crop: { x: (1 - shown.width) / 2, y: (1 - shown.height) / 2, ...shown },
  };
}
