import type { Size } from '../../src/values/geometry.ts';
import type { Frame } from '../frame.ts';
import { loadKernel, type Kernel } from '../kernel.ts';
import { intersection, isEmpty, wholeOf, type Bounds } from '../raster/bounds.ts';
import { bleed } from './bleed.ts';
import { U_B, U_R, V_B, V_R, Y_B, Y_G, Y_R } from './bt709.ts';

/** 4:2:0 stores colour per block of 2x2 pixels, so its pictures have even sides. */
export const evenUp = (side: number): number => side + (side & 1);

/** In bytes. */
export const yuv420Length = ({ width, height }: Size): number => evenUp(width) * evenUp(height) * 1.5;

/**
 * Planar YUV 4:2:0, BT.709, limited range, with chroma sited at the centre of its block. An odd side is made even by
 * repeating the edge, and what is transparent is laid over black.
 *
 * ffmpeg could convert, but its result varies with version and CPU, and RGBA is 8/3 as much to send through the pipe.
 */
export function encodeYuv420(frame: Frame): Buffer {
  const planes = Buffer.allocUnsafe(yuv420Length(frame));
  updateYuv420(planes, frame, wholeOf(frame));
  return planes;
}

/** As `encodeYuv420` with straight colour, and then a plane of alpha. */
export function encodeYuva420(frame: Frame): Buffer {
  const { width, height, data } = frame;
  const stride = evenUp(width);
  const alpha = Buffer.alloc(stride * evenUp(height));
  for (let y = 0, from = 3; y < height; y++) {
    for (let x = 0; x < width; x++, from += 4) alpha[y * stride + x] = data[from];
  }
  return Buffer.concat([encodeYuv420(bleed(frame)), alpha]);
}

/** Copies the rows of blocks that `bounds` touches, in each plane. */
export function copyYuv420Rows(from: Buffer, to: Buffer, size: Size, { top, bottom }: Bounds): void {
  if (top >= bottom) return;
  const [stride, rows] = [evenUp(size.width), evenUp(size.height)];
  const [start, end, area] = [(top & ~1) * stride, evenUp(bottom) * stride, rows * stride];
  from.copy(to, start, start, end);
  for (const plane of [area, area * 1.25]) from.copy(to, plane + start / 4, plane + start / 4, plane + end / 4);
}

/** See yuv420.wat. */
interface Loops {
  flatten(at: number, end: number): void;
  convert(at: number, end: number, y: number, u: number): number;
}

// Places in the kernel's memory. Each holds a row of up to 16,384 pixels, and has its partner `NEXT` bytes on.
const [PIXELS, LUMA, CHROMA, NEXT] = [0x100, 0x14000, 0x1a000, 0x20000];

let kernel: Kernel<Loops> | undefined;

/** Writes what `encodeYuv420` gives for the blocks that `bounds` touches, and leaves the rest of `planes` as it is. */
export function updateYuv420(planes: Uint8Array, { width, height, data }: Frame, bounds: Bounds): void {
  const within = intersection(bounds, wholeOf({ width, height }));
  if (isEmpty(within)) return;
  const { memory, flatten, convert } = (kernel ??= prepareKernel());
  const bytes = new Uint8Array(memory);
  const [stride, area] = [evenUp(width), evenUp(width) * evenUp(height)];
  const left = within.left & ~1;
  const columns = evenUp(within.right) - left;
  const [length, end] = [4 * Math.min(columns, width - left), PIXELS + 4 * columns];
  const [upper, lower] = [LUMA, LUMA + NEXT].map((at) => bytes.subarray(at, at + columns));
  const [u, v] = [CHROMA, CHROMA + NEXT].map((at) => bytes.subarray(at, at + columns / 2));
  const fetchRow = (y: number, to: number): void => {
    bytes.set(new Uint8Array(data.buffer, data.byteOffset + 4 * (y * width + left), length), to);
    if (length < 4 * columns) bytes.copyWithin(to + length, to + length - 4, to + length);
  };

  for (let y = within.top & ~1; y < within.bottom; y += 2) {
    fetchRow(y, PIXELS);
    fetchRow(Math.min(y + 1, height - 1), PIXELS + NEXT);
    // What the kernel reads past the end must not count as transparent.
    if (columns % 4 !== 0) for (const row of [end, end + NEXT]) bytes.fill(255, row, row + 8);
    if (!convert(PIXELS, end, LUMA, CHROMA)) {
      for (const row of [0, NEXT]) flatten(PIXELS + row, end + row);
      convert(PIXELS, end, LUMA, CHROMA);
    }
    const uAt = area + ((y / 2) * stride + left) / 2;
    planes.set(upper, y * stride + left);
    planes.set(lower, (y + 1) * stride + left);
    planes.set(u, uAt);
    planes.set(v, uAt + area / 4);
  }
}

function prepareKernel(): Kernel<Loops> {
  const loaded = loadKernel<Loops>('yuv420', 2 * NEXT);
  const pair = (low: number, high: number): number => (low & 0xffff) | (high << 16);
  const vector = (even: number, odd = even): number[] => [even, odd, even, odd];
  new Int32Array(loaded.memory).set([
    ...vector(pair(Y_R, Y_B)),
    // Green's weight is too large for 16 bits, so it is applied in halves.
    ...vector(pair(Y_G >> 1, Y_G - (Y_G >> 1))),
    // The weights of chroma add up to nothing, so green can be taken from the other two first.
    ...vector(pair(U_R, U_B), pair(V_R, V_B)),
    // Each plane's zero, plus a half for rounding. Chroma sums four pixels, hence two more bits.
    ...vector(16.5 * 2 ** 16),
    ...vector(128.5 * 2 ** 18),
  ]);
  return loaded;
}
