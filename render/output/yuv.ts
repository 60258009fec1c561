import type { Frame } from '../frame.ts';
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
export function encodeYuv420({ width, height, data }: Frame): Buffer {
  const stride = evenUp(width);
  const area = stride * evenUp(height);
  const pixels = new DataView(data.buffer, data.byteOffset, data.length);
  const planes = Buffer.allocUnsafe(area * 1.5);
  let uAt = area;
  let vAt = area * 1.25;

  for (let y = 0; y < height; y += 2) {
    const down = y + 1 < height ? width * 4 : 0;
    // The last block that was converted: most blocks repeat it.
    let p0 = 0, p1 = 0, p2 = 0, p3 = 0; // prettier-ignore
    let y0 = 16, y1 = 16, y2 = 16, y3 = 16, u = 128, v = 128; // prettier-ignore

    for (let x = 0, from = y * width * 4, yAt = y * stride; x < width; x += 2, from += 8, yAt += 2) {
      const right = x + 1 < width ? 4 : 0;
      const q0 = overBlack(pixels.getInt32(from, true));
      const q1 = overBlack(pixels.getInt32(from + right, true));
      const q2 = overBlack(pixels.getInt32(from + down, true));
      const q3 = overBlack(pixels.getInt32(from + down + right, true));
      if (q0 !== p0 || q1 !== p1 || q2 !== p2 || q3 !== p3) {
        y0 = luma((p0 = q0));
        y1 = luma((p1 = q1));
        y2 = luma((p2 = q2));
        y3 = luma((p3 = q3));
        const r = red(q0) + red(q1) + red(q2) + red(q3);
        const g = green(q0) + green(q1) + green(q2) + green(q3);
        const b = blue(q0) + blue(q1) + blue(q2) + blue(q3);
        u = (U_R * r + U_G * g + U_B * b + CHROMA_ZERO) >> 18;
        v = (V_R * r + V_G * g + V_B * b + CHROMA_ZERO) >> 18;
      }
      planes[yAt] = y0;
      planes[yAt + 1] = y1;
      planes[yAt + stride] = y2;
      planes[yAt + stride + 1] = y3;
      planes[uAt++] = u;
      planes[vAt++] = v;
    }
  }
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
const luma = (pixel: number): number => (Y_R * red(pixel) + Y_G * green(pixel) + Y_B * blue(pixel) + Y_ZERO) >> 16;

function overBlack(pixel: number): number {
  return pixel >>> 24 === 255 ? pixel : premultiply(pixel);
}

function premultiply(pixel: number): number {
  const alpha = (pixel >>> 24) / 255;
  return (red(pixel) * alpha + 0.5) | ((green(pixel) * alpha + 0.5) << 8) | ((blue(pixel) * alpha + 0.5) << 16);
}
