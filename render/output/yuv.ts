import type { Size } from '../../src/values/geometry.ts';
import type { Frame } from '../frame.ts';
import { intersection, type Bounds } from '../raster/bounds.ts';
import { bleed } from './bleed.ts';

// BT.709 in limited range (luma 16 to 235, chroma 16 to 240), in fixed point with 16 bits of fraction.
const KR = 0.2126;
const KB = 0.0722;
const fixed = (weight: number, range: number): number => Math.round(((weight * range) / 255) * 2 ** 16);

const Y_R = fixed(KR, 219);
const Y_G = fixed(1 - KR - KB, 219);
const Y_B = fixed(KB, 219);
// Green takes what is left, so that every grey has a chroma of exactly 128.
const U_B = fixed(0.5, 224);
const U_R = fixed(-KR / (2 - 2 * KB), 224);
const U_G = -U_B - U_R;
const V_R = fixed(0.5, 224);
const V_B = fixed(-KB / (2 - 2 * KR), 224);
const V_G = -V_R - V_B;

// Each plane's zero, plus a half for rounding. Chroma sums four pixels, hence two more bits.
const Y_ZERO = 16.5 * 2 ** 16;
const CHROMA_ZERO = 128.5 * 2 ** 18;

/** 4:2:0 stores colour per block of 2x2 pixels, so its pictures have even sides. */
export const evenUp = (side: number): number => side + (side & 1);

/**
 * Planar YUV 4:2:0, BT.709, limited range, with chroma sited at the centre of its block. An odd side is made even by
 * repeating the edge, and what is transparent is laid over black.
 *
 * ffmpeg could convert, but its result varies with version and CPU, and RGBA is 8/3 as much to send through the pipe.
 */
export function encodeYuv420(frame: Frame): Buffer {
  const planes = Buffer.allocUnsafe(yuv420Length(frame));
  updateYuv420(planes, frame, { left: 0, top: 0, right: frame.width, bottom: frame.height });
  return planes;
}

/** In bytes. */
export const yuv420Length = ({ width, height }: Size): number => evenUp(width) * evenUp(height) * 1.5;

/** Writes what `encodeYuv420` gives for the blocks that `bounds` touches, and leaves the rest of `planes` as it is. */
export function updateYuv420(planes: Buffer, { width, height, data }: Frame, bounds: Bounds): void {
  const { left, top, right, bottom } = intersection(bounds, { left: 0, top: 0, right: width, bottom: height });
  if (left >= right || top >= bottom) return;
  const pixels = wordsOf(data);
  const stride = evenUp(width);
  const area = stride * evenUp(height);
  const x = left & ~1;
  const blocks = (Math.min(evenUp(right), width) - x) >> 1;
  const hasHalfBlock = evenUp(right) > width;
  for (let y = top & ~1; y < bottom; y += 2) {
    const from = y * width + x;
    const down = y + 1 < height ? width : 0;
    const yAt = y * stride + x;
    const uAt = area + (((y >> 1) * stride + x) >> 1);
    convertBlocks(pixels, from, down, blocks, planes, yAt, stride, uAt, area >> 2);
    if (!hasHalfBlock) continue;
    const [upper, lower] = [pixels[from + blocks * 2], pixels[from + blocks * 2 + down]];
    const edge = Int32Array.of(upper, upper, lower, lower);
    convertBlocks(edge, 0, 2, 1, planes, yAt + blocks * 2, stride, uAt + blocks, area >> 2);
  }
}

/** A view of 32-bit words has to start at a multiple of four bytes, so other pixels are copied. */
function wordsOf(data: Buffer): Int32Array {
  const { buffer, byteOffset } = data.byteOffset % 4 === 0 ? data : new Uint8Array(data);
  return new Int32Array(buffer, byteOffset, data.length >> 2);
}

/**
 * Converts a row of 2x2 blocks. `down` leads from a pixel to the one below, `stride` does so in the plane of luma, and
 * `toV` leads from a block's U to its V.
 *
 * Most of a video's conversion time is spent here. V8 loads and checks a module's constants at each use, and checks
 * `+` and `*` for overflow, hence the local copies, `imul` and `| 0`.
 */
// prettier-ignore
function convertBlocks(
  pixels: Int32Array, from: number, down: number, blocks: number,
  planes: Uint8Array, yAt: number, stride: number, uAt: number, toV: number,
): void {
  const { imul } = Math;
  const yr = Y_R | 0, yg = Y_G | 0, yb = Y_B | 0, yZero = Y_ZERO | 0;
  const ur = U_R | 0, ub = U_B | 0, vr = V_R | 0, vb = V_B | 0, chromaZero = CHROMA_ZERO | 0;
  for (const end = (uAt + blocks) | 0; uAt < end; uAt = (uAt + 1) | 0, from = (from + 2) | 0, yAt = (yAt + 2) | 0) {
    let p0 = pixels[from], p1 = pixels[(from + 1) | 0];
    let p2 = pixels[(from + down) | 0], p3 = pixels[(from + down + 1) | 0];
    if ((p0 & p1 & p2 & p3) >> 24 !== -1) {
      p0 = overBlack(p0) | 0; p1 = overBlack(p1) | 0; p2 = overBlack(p2) | 0; p3 = overBlack(p3) | 0;
    }
    const r0 = p0 & 255, g0 = (p0 >> 8) & 255, b0 = (p0 >> 16) & 255;
    planes[yAt] = (imul(yr, r0) + imul(yg, g0) + imul(yb, b0) + yZero) >> 16;
    const r1 = p1 & 255, g1 = (p1 >> 8) & 255, b1 = (p1 >> 16) & 255;
    planes[(yAt + 1) | 0] = (imul(yr, r1) + imul(yg, g1) + imul(yb, b1) + yZero) >> 16;
    const r2 = p2 & 255, g2 = (p2 >> 8) & 255, b2 = (p2 >> 16) & 255;
    planes[(yAt + stride) | 0] = (imul(yr, r2) + imul(yg, g2) + imul(yb, b2) + yZero) >> 16;
    const r3 = p3 & 255, g3 = (p3 >> 8) & 255, b3 = (p3 >> 16) & 255;
    planes[(yAt + stride + 1) | 0] = (imul(yr, r3) + imul(yg, g3) + imul(yb, b3) + yZero) >> 16;
    // The weights of chroma add up to nothing, so green can be taken from the other two first.
    const g = (g0 + g1 + g2 + g3) | 0, r = (r0 + r1 + r2 + r3 - g) | 0, b = (b0 + b1 + b2 + b3 - g) | 0;
    planes[uAt] = (imul(ur, r) + imul(ub, b) + chromaZero) >> 18;
    planes[(uAt + toV) | 0] = (imul(vr, r) + imul(vb, b) + chromaZero) >> 18;
  }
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

/** Planar YUV 4:4:4 in 10 bits, BT.709, limited range. What is transparent is laid over black. */
export const encodeYuv444 = (frame: Frame): Buffer => Buffer.from(planes444(frame, 3).buffer);

/** As `encodeYuv444` with straight colour, and then a plane of alpha. */
export function encodeYuva444(frame: Frame): Buffer {
  const planes = planes444(bleed(frame), 4);
  const { data } = frame;
  for (let from = 3, to = (planes.length / 4) * 3; from < data.length; from += 4) {
    planes[to++] = (data[from] << 2) | (data[from] >> 6);
  }
  return Buffer.from(planes.buffer);
}

function planes444({ width, height, data }: Frame, count: number): Uint16Array<ArrayBuffer> {
  const area = width * height;
  const pixels = new DataView(data.buffer, data.byteOffset, data.length);
  const planes = new Uint16Array(area * count);
  for (let at = 0; at < area; at++) {
    const pixel = overBlack(pixels.getInt32(at * 4, true));
    const r = red(pixel), g = green(pixel), b = blue(pixel); // prettier-ignore
    planes[at] = (Y_R * r + Y_G * g + Y_B * b + 64.5 * 2 ** 14) >> 14;
    planes[at + area] = (U_R * r + U_G * g + U_B * b + 512.5 * 2 ** 14) >> 14;
    planes[at + area * 2] = (V_R * r + V_G * g + V_B * b + 512.5 * 2 ** 14) >> 14;
  }
  return planes;
}

const red = (pixel: number): number => pixel & 255;
const green = (pixel: number): number => (pixel >> 8) & 255;
const blue = (pixel: number): number => (pixel >> 16) & 255;

function overBlack(pixel: number): number {
  return pixel >>> 24 === 255 ? pixel : premultiply(pixel);
}

function premultiply(pixel: number): number {
  const alpha = (pixel >>> 24) / 255;
  return (red(pixel) * alpha + 0.5) | ((green(pixel) * alpha + 0.5) << 8) | ((blue(pixel) * alpha + 0.5) << 16);
}
