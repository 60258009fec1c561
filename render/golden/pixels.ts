import pixelmatch from 'pixelmatch';
import type { Frame } from '../frame.ts';
import type { Tolerance } from './tolerance.ts';

const SAME = 0;
const DIFFERENT = 1;
const IGNORED = 2;

/** How two pictures of one size differ. */
export interface PixelDifference {
  readonly different: number;
  readonly compared: number;
  /** What became of each pixel, for `drawDiff`. */
  readonly marks: Uint8Array;
}

/** Compares pictures of one size. Without a perceptual threshold, a channel may differ by `levels`. */
export function comparePixels(was: Frame, now: Frame, tolerance: Tolerance, levels = 1): PixelDifference {
  const { width, height } = now;
  const { perceptualThreshold: threshold, ignoreRegions = [] } = tolerance;
  const marks = new Uint8Array(width * height);
  if (threshold !== undefined) {
    const mask = new Uint8Array(now.data.length);
    // Copied, since pixelmatch reads 32-bit words and a Buffer need not be aligned.
    const [a, b] = [new Uint8Array(was.data), new Uint8Array(now.data)];
    pixelmatch(a, b, mask, width, height, { threshold, includeAA: true, diffMask: true });
    for (let pixel = 0; pixel < marks.length; pixel++) if (mask[pixel * 4 + 3] > 0) marks[pixel] = DIFFERENT;
  } else if (!was.data.equals(now.data)) {
    for (let at = 0; at < now.data.length; at++)
      if (Math.abs(was.data[at] - now.data[at]) > levels) marks[at >> 2] = DIFFERENT;
  }
  for (const region of ignoreRegions) {
    const [left, right] = span(region.x, region.width, width);
    const [top, bottom] = span(region.y, region.height, height);
    for (let row = top; row < bottom; row++) marks.fill(IGNORED, row * width + left, row * width + right);
  }
  const counts = [0, 0, 0];
  for (const mark of marks) counts[mark]++;
  return { different: counts[DIFFERENT], compared: counts[SAME] + counts[DIFFERENT], marks };
}

/** The whole pixels that an interval touches, within the picture. */
function span(start: number, length: number, limit: number): number[] {
  if (length === 0) return [0, 0];
  return [Math.floor(start), Math.ceil(start + length)].map((edge) => Math.max(0, Math.min(limit, edge)));
}

/** A faded copy of the picture, with the differing pixels in red and the ignored ones tinted blue. */
export function drawDiff({ width, height, data }: Frame, { marks }: PixelDifference): Frame {
  const diff = Buffer.alloc(data.length, 255);
  marks.forEach((mark, pixel) => {
    const at = pixel * 4;
    const darkness = 255 - (data[at] + data[at + 1] + data[at + 2]) / 3;
    diff.fill(255 - (0.2 * darkness * data[at + 3]) / 255, at, at + 3);
    if (mark === DIFFERENT) diff.set([255, 0, 0], at);
    if (mark === IGNORED) diff.fill(diff[at] - 40, at, at + 2);
  });
  return { width, height, data: diff };
}

/** `1 pixel differs`, or `412 pixels differ`. */
export const pixelsDiffer = (count: number): string => `${count} ${count === 1 ? 'pixel differs' : 'pixels differ'}`;

/** How the sizes of two pictures differ, if they do. */
export function sizeChange(was: Frame, now: Frame): string | undefined {
  if (was.width === now.width && was.height === now.height) return undefined;
  return `the size was ${was.width}x${was.height}, now ${now.width}x${now.height}`;
}
