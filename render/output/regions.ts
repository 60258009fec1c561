import type { Rect } from '../../src/values/geometry.ts';
import type { Frame } from '../frame.ts';

/**
 * The box around all that differs between two pictures of `depth` bytes a pixel, if anything does. It starts at even
 * coordinates, as WebP needs.
 */
export function changedRegion(before: Buffer, after: Buffer, width: number, depth: number): Rect | undefined {
  const stride = width * depth;
  let [left, right, top, bottom] = [stride, 0, -1, 0];
  for (let y = 0, row = 0; row < after.length; y++, row += stride) {
    if (before.compare(after, row, row + stride, row, row + stride) === 0) continue;
    if (top < 0) top = y;
    bottom = y + 1;
    let [first, last] = [0, stride];
    while (first < left && before[row + first] === after[row + first]) first++;
    while (last > right && before[row + last - 1] === after[row + last - 1]) last--;
    [left, right] = [first, last];
  }
  if (top < 0) return undefined;
  const [x, y] = [Math.floor(left / depth) & ~1, top & ~1];
  return { x, y, width: Math.ceil(right / depth) - x, height: bottom - y };
}

/** A copy of part of a picture that is `width` pixels wide, of `depth` bytes each. */
export function cut(data: Buffer, width: number, depth: number, region: Rect): Frame {
  const stride = region.width * depth;
  const part = Buffer.allocUnsafe(stride * region.height);
  for (let row = 0; row < region.height; row++) {
    const from = ((region.y + row) * width + region.x) * depth;
    data.copy(part, row * stride, from, from + stride);
  }
  return { width: region.width, height: region.height, data: part };
}
