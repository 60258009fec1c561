import type { Frame } from '../frame.ts';
import { loadKernel, type Kernel } from '../kernel.ts';

/** Two of PNG's filters, by their numbers. */
export const [NO_FILTER, SUBTRACT_LEFT] = [0, 1];

/** See scanlines.wat. */
interface Loops {
  pack(at: number, end: number, to: number, channels: number, subtracts: boolean): number;
}

/** Where a row goes in the kernel's memory. The zeros before it are the left neighbour of its first pixel. */
const PIXELS = 16;

let kernel: Kernel<Loops> | undefined;

/** A frame's rows as a PNG compresses them, each after its filter's number. They have no alpha if it is opaque. */
export function scanlines(frame: Frame, filter: number): { rows: Buffer; channels: number } {
  const opaque = pack(frame, 3, filter);
  return opaque ? { rows: opaque, channels: 3 } : { rows: scanlinesWithAlpha(frame, filter), channels: 4 };
}

/** As `scanlines`, always with four channels. */
export const scanlinesWithAlpha = (frame: Frame, filter: number): Buffer => pack(frame, 4, filter)!;

/** Gives up at the first row that three channels cannot hold. */
function pack({ width, height, data }: Frame, channels: number, filter: number): Buffer | undefined {
  const end = PIXELS + 4 * width;
  const to = end + 16;
  if (!kernel || kernel.memory.byteLength < 2 * to) kernel = loadKernel<Loops>('scanlines', 2 * to);
  const bytes = new Uint8Array(kernel.memory);
  const packed = bytes.subarray(to - 1, to + width * channels);
  const rows = Buffer.allocUnsafe(packed.length * height);
  // What the kernel reads past the end must not count as transparent.
  bytes.fill(255, end, end + 12);
  packed[0] = filter;
  for (let y = 0; y < height; y++) {
    bytes.set(new Uint8Array(data.buffer, data.byteOffset + 4 * width * y, 4 * width), PIXELS);
    if (!kernel.pack(PIXELS, end, to, channels, filter === SUBTRACT_LEFT) && channels === 3) return undefined;
    rows.set(packed, y * packed.length);
  }
  return rows;
}
