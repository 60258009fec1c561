import type { Frame } from '../frame.ts';

/** In pixels: as far as a block of a lossy codec reaches. */
const REACH = 16;

/**
 * An opaque copy in which fully transparent pixels take the colour of the nearest visible one. Lossy codecs and players
 * that scale mix neighbouring colours without regard to alpha, so the black that was there would show as a dark rim.
 */
export function bleed({ width, height, data }: Frame): Frame {
  const copy = Buffer.from(new Uint8Array(data).buffer);
  const pixels = new Int32Array(copy.buffer);
  /** Falls by one with each step away from a visible pixel. */
  const nearness = new Uint8Array(pixels.length);
  for (let at = 0; at < pixels.length; at++) {
    if (copy[at * 4 + 3] > 0) nearness[at] = REACH + 1;
    else pixels[at] = 0;
  }
  const take = (to: number, from: number): void => {
    if (nearness[from] <= nearness[to] + 1) return;
    nearness[to] = nearness[from] - 1;
    pixels[to] = pixels[from];
  };
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      if (x > 0) take(at, at - 1);
      if (y > 0) take(at, at - width);
    }
  }
  for (let y = height - 1, at = pixels.length - 1; y >= 0; y--) {
    for (let x = width - 1; x >= 0; x--, at--) {
      if (x < width - 1) take(at, at + 1);
      if (y < height - 1) take(at, at + width);
    }
  }
  for (let at = 3; at < copy.length; at += 4) copy[at] = 255;
  return { width, height, data: copy };
}
