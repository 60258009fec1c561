import { CHANNELS } from './samples.ts';

/** The gain is worked out once for each cell of this many samples. */
export const CELL = 64;
/** In cells, each way: 21 ms, so that the gain does not follow the waves of a bass note. */
const REACH = 16;
/** How many samples before and after a sample have a say in its gain. */
export const MARGIN = (2 * REACH + 1) * CELL;

/**
 * Turns a mix down smoothly around whatever would pass full scale, and leaves the rest as it is. It has no memory:
 * `mix` begins at a whole cell, and has a `MARGIN` at each end that is read but not limited.
 */
export function limit(mix: Float32Array): void {
  const allowed = new Float64Array(mix.length / CHANNELS / CELL).fill(1);
  for (let i = 0; i < mix.length; i++) {
    const cell = Math.floor(i / CHANNELS / CELL);
    if (Math.abs(mix[i]) > 1) allowed[cell] = Math.min(allowed[cell], 1 / Math.abs(mix[i]));
  }
  if (allowed.every((gain) => gain === 1)) return;

  // At the boundary before each cell. Each minimum in the mean covers the cells on both sides, so no peak gets through.
  const held = allowed.map((_, cell) => Math.min(...allowed.subarray(Math.max(0, cell - REACH), cell + REACH)));
  const gainBefore = (cell: number): number =>
    held.subarray(cell - REACH + 1, cell + REACH).reduce((sum, gain) => sum + gain) / (2 * REACH - 1);
  for (let cell = MARGIN / CELL; cell < allowed.length - MARGIN / CELL; cell++) {
    const [from, to] = [gainBefore(cell), gainBefore(cell + 1)];
    for (let i = 0; i < CELL * CHANNELS; i++) {
      mix[cell * CELL * CHANNELS + i] *= from + ((to - from) * Math.floor(i / CHANNELS)) / CELL;
    }
  }
}
