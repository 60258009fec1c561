import type { Frame } from '../frame.ts';
import { bleed } from './bleed.ts';
import { U_B, U_G, U_R, V_B, V_G, V_R, Y_B, Y_G, Y_R } from './bt709.ts';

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
