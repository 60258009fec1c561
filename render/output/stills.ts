import { extname } from 'node:path';
import { InputError } from '../../src/errors/errors.ts';
import { oneOf, quote } from '../../src/errors/phrases.ts';
import type { Size } from '../../src/values/geometry.ts';
import { isOpaque } from '../alpha.ts';
import { loadSkia } from '../assets/skia.ts';
import type { Frame } from '../frame.ts';
import { loadSharp } from '../media/sharp.ts';
import { encodePng } from './png.ts';
import type { FormatOptions } from './sink.ts';

/** A kind of file that holds one picture. */
export type StillFormat = 'png' | 'jpeg' | 'webp';

const BY_EXTENSION: Record<string, StillFormat> = { '.png': 'png', '.jpg': 'jpeg', '.jpeg': 'jpeg', '.webp': 'webp' };
const FORMATS = [...new Set(Object.values(BY_EXTENSION))];
const DEFAULT_QUALITY = 90;
const WEBP_MAX_SIDE = 16_383;
/** Version 1.1, square pixels, no thumbnail. libvips leaves it out, and some programs know a JPEG file by it. */
const JFIF_SEGMENT = Buffer.from('\xff\xe0\0\x10JFIF\0\x01\x01\0\0\x01\0\x01\0\0', 'latin1');

/** The format that a file's name asks for. `place` names the option in an error. */
export function stillFormatOf(path: string, place: string): StillFormat {
  const format = BY_EXTENSION[extname(path).toLowerCase()];
  if (format) return format;
  throw new InputError(`${place} is ${quote(path)}, expected a name that ends in ${oneOf(Object.keys(BY_EXTENSION))}`);
}

/** Throws unless there is such a format, and it takes these options. */
export function checkStillFormat(format: StillFormat, { transparent, quality }: FormatOptions): void {
  if (!FORMATS.includes(format)) throw new InputError(`format is ${quote(format)}, expected ${oneOf(FORMATS)}`);
  if (transparent && format === 'jpeg') {
    throw new InputError('transparent is set, but JPEG has no alpha channel (drop it, or write PNG or WebP)');
  }
  if (quality !== undefined && format === 'png') {
    throw new InputError('quality is set, but PNG has no such setting (drop it, or write JPEG or WebP)');
  }
}

/** Throws if the format cannot hold a picture so large. */
export function checkStillSize({ width, height }: Size, format: StillFormat): void {
  if (format !== 'webp' || Math.max(width, height) <= WEBP_MAX_SIDE) return;
  throw new InputError(`the picture is ${width}x${height}, expected at most ${WEBP_MAX_SIDE} pixels a side for WebP`);
}

/** The bytes of a file. JPEG and WebP are encoded off the main thread, and JPEG lays what is transparent over black. */
export async function encodeStill(frame: Frame, format: StillFormat, quality = DEFAULT_QUALITY): Promise<Buffer> {
  if (format === 'png') return encodePng(frame);
  if (format === 'jpeg') return encodeJpeg(frame, quality);
  checkStillSize(frame, format);
  const { width, height, data } = frame;
  const { createCanvas, ImageData } = await loadSkia();
  const canvas = createCanvas(width, height);
  const pixels = new Uint8ClampedArray(data.buffer, data.byteOffset, data.length);
  canvas.getContext('2d').putImageData(new ImageData(pixels, width, height), 0, 0);
  return canvas.encode(format, quality);
}

/** With libjpeg-turbo's standard Huffman tables: fitting them to the picture takes a second pass to save a few percent. */
async function encodeJpeg({ width, height, data }: Frame, quality: number): Promise<Buffer> {
  const image = loadSharp()(data, { raw: { width, height, channels: 4 }, limitInputPixels: false });
  const opaque = isOpaque(data) ? image.removeAlpha() : image.flatten();
  const jpeg = await opaque.jpeg({ quality, optimiseCoding: false }).toBuffer();
  return Buffer.concat([jpeg.subarray(0, 2), JFIF_SEGMENT, jpeg.subarray(2)]);
}
