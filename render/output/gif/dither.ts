import type { Patch } from '../animation-sink.ts';
import { channel, CHANNEL_WEIGHTS, CLEAR, VISIBLE } from './palette.ts';

const LEVELS = 64;

/** Bayer's 8x8 matrix: the bits of `x ^ y` and of `y`, interleaved and reversed. */
const THRESHOLDS = Uint8Array.from({ length: LEVELS }, (_, at) => {
  const [x, y] = [at & 7, at >> 3];
  let threshold = 0;
  for (let bit = 0; bit < 3; bit++) threshold = (threshold << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1);
  return threshold;
});

/** How much the grain of a mix counts against it, beside the error in its average. */
const GRAIN_COST = 0.1;
const KNOWN = 1 << 24;

/** Where distance is as the eye judges it. */
const coordinate = (color: number, index: number): number => channel(color, index) * Math.sqrt(CHANNEL_WEIGHTS[index]);

/**
 * Shows each colour as an ordered mix of two from the palette. A pixel depends only on its own colour and place, so
 * what stands still stays still, and a colour that the palette has is not dithered at all.
 */
export class Dither {
  readonly #axes: Float64Array[];
  /** By colour, a byte each from the top: known, the second entry's share in 64ths, the second entry, the first. */
  readonly #mixes = new Int32Array(2 ** 24);

  constructor(palette: readonly number[]) {
    this.#axes = [0, 1, 2].map((index) => Float64Array.from(palette, (color) => coordinate(color, index)));
  }

  /** Writes the patch's palette entries at its place in `canvas`, which has `stride` of them to a row. */
  paint({ x: left, y: top, width, height, data }: Patch, canvas: Buffer, stride: number): void {
    for (let y = top, from = 0; y < top + height; y++) {
      for (let x = left; x < left + width; x++, from += 4) {
        let entry = CLEAR;
        if (data[from + 3] >= VISIBLE) {
          const color = (data[from] << 16) | (data[from + 1] << 8) | data[from + 2];
          const mix = (this.#mixes[color] ||= this.#mix(color));
          entry = THRESHOLDS[((y & 7) << 3) | (x & 7)] < ((mix >> 16) & 255) ? mix >> 8 : mix;
        }
        canvas[y * stride + x] = entry & 255;
      }
    }
  }

  #mix(color: number): number {
    const [reds, greens, blues] = this.#axes;
    const [r, g, b] = [coordinate(color, 0), coordinate(color, 1), coordinate(color, 2)];
    let first = 0;
    for (let entry = 0, least = Infinity; entry < reds.length; entry++) {
      const distance = (reds[entry] - r) ** 2 + (greens[entry] - g) ** 2 + (blues[entry] - b) ** 2;
      if (distance >= least) continue;
      least = distance;
      first = entry;
    }
    const [r0, g0, b0] = [reds[first], greens[first], blues[first]];
    let mix = KNOWN | first;
    for (let entry = 0, best = 0; entry < reds.length; entry++) {
      const dr = reds[entry] - r0, dg = greens[entry] - g0, db = blues[entry] - b0; // prettier-ignore
      const along = dr * (r - r0) + dg * (g - g0) + db * (b - b0);
      if (along <= 0) continue;
      const span = dr * dr + dg * dg + db * db;
      const share = along / span;
      const gain = along * share - GRAIN_COST * span * share * (1 - share);
      if (gain <= best) continue;
      best = gain;
      mix = KNOWN | (Math.round(share * LEVELS) << 16) | (entry << 8) | first;
    }
    return mix;
  }
}
