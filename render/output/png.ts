import { promisify } from 'node:util';
import { constants, deflate, deflateSync, type ZlibOptions } from 'node:zlib';
import { isOpaque } from '../alpha.ts';
import type { Frame } from '../frame.ts';
import { PNG_SIGNATURE, pngChunk } from './png-chunk.ts';

const RGB = 2;
const RGBA = 6;
const NO_FILTER = 0;
const SUBTRACT_LEFT = 1;

interface Method {
  readonly filter: number;
  readonly options: ZlibOptions;
}

// Trying all five filters on each row, as most encoders do, takes several times as long as either of these.
const FOR_FLAT_COLOUR: Method = { filter: NO_FILTER, options: { level: 3 } };
const FOR_PHOTOS: Method = { filter: SUBTRACT_LEFT, options: { level: 1, strategy: constants.Z_RLE } };

/** The two are tried on this many bands of rows, spread over the frame. */
const [BANDS, BAND_ROWS] = [4, 6];

/** A PNG file with straight alpha, or with no alpha channel when the frame is opaque. */
export function encodePng(frame: Frame): Buffer {
  const { header, rows, options } = prepare(frame);
  return pngFile(header, deflateSync(rows, { ...options, chunkSize: 2 ** 18 }));
}

/** As `encodePng`, but compresses on a thread of Node's pool. It has read the frame by the time it returns. */
export async function encodePngInBackground(frame: Frame): Promise<Buffer> {
  const { header, rows, options } = prepare(frame);
  // The thread waits for the event loop after each chunk, so one has room for even the worst case.
  const chunkSize = Math.ceil(rows.length * 1.01) + 1024;
  return pngFile(header, await promisify(deflate)(rows, { ...options, chunkSize }));
}

function prepare(frame: Frame): { header: Buffer; rows: Buffer; options: ZlibOptions } {
  const channels = isOpaque(frame.data) ? 3 : 4;
  const { filter, options } = betterMethod(frame, channels);
  const rows = scanlines(frame, channels, filter);
  const header = Buffer.of(0, 0, 0, 0, 0, 0, 0, 0, 8, channels === 3 ? RGB : RGBA, 0, 0, 0);
  header.writeUInt32BE(frame.width, 0);
  header.writeUInt32BE(frame.height, 4);
  return { header, rows, options };
}

/** The method that makes less of a sample of the frame. */
function betterMethod({ width, height, data }: Frame, channels: number): Method {
  const rows = Math.min(BAND_ROWS, height);
  const bands = Array.from({ length: BANDS }, (_, i) => {
    const top = Math.floor(((height - rows) * (i + 0.5)) / BANDS);
    return data.subarray(4 * width * top, 4 * width * (top + rows));
  });
  const sample = { width, height: rows * BANDS, data: Buffer.concat(bands) };
  const sizeBy = ({ filter, options }: Method): number =>
    deflateSync(scanlines(sample, channels, filter), options).length;
  return sizeBy(FOR_FLAT_COLOUR) <= sizeBy(FOR_PHOTOS) ? FOR_FLAT_COLOUR : FOR_PHOTOS;
}

function pngFile(header: Buffer, pixels: Buffer): Buffer {
  return Buffer.concat([PNG_SIGNATURE, pngChunk('IHDR', header), pngChunk('IDAT', pixels), pngChunk('IEND')]);
}

/** Moves a pixel at a time. Without alpha, each one's fourth byte is written over by whatever comes next. */
function scanlines({ width, height, data }: Frame, channels: number, filter: number): Buffer {
  const length = (width * channels + 1) * height;
  const rows = Buffer.allocUnsafe(length + 1);
  const input = new DataView(data.buffer, data.byteOffset, data.length);
  const output = new DataView(rows.buffer, rows.byteOffset, rows.length);
  const subtracted = filter === SUBTRACT_LEFT ? -1 : 0;
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = filter;
    for (let x = 0, left = 0; x < width; x++, from += 4, to += channels) {
      const pixel = input.getInt32(from, true);
      output.setInt32(to, subtractBytes(pixel, left), true);
      left = pixel & subtracted;
    }
  }
  return rows.subarray(0, length);
}

const TOP_BITS = 0x80808080 | 0;

/** Four subtractions modulo 256 at once. The top bits are dealt with apart, so that no byte borrows from the next. */
const subtractBytes = (a: number, b: number): number => ((a | TOP_BITS) - (b & ~TOP_BITS)) ^ ((a ^ ~b) & TOP_BITS);
