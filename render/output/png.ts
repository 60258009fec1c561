import { promisify } from 'node:util';
import { constants, deflate, deflateSync, type ZlibOptions } from 'node:zlib';
import type { Frame } from '../frame.ts';
import { PNG_SIGNATURE, pngChunk } from './png-chunk.ts';
import { NO_FILTER, scanlines, SUBTRACT_LEFT } from './scanlines.ts';

const RGB = 2;
const RGBA = 6;

interface Method {
  readonly filter: number;
  readonly options: ZlibOptions;
}

// Trying all five filters on each row, as most encoders do, takes several times as long as either of these.
const FOR_FLAT_COLOUR: Method = { filter: NO_FILTER, options: { level: 3 } };
const FOR_PHOTOS: Method = { filter: SUBTRACT_LEFT, options: { level: 1, strategy: constants.Z_RLE } };

/** The two are tried on this many bands of rows, spread over the frame. */
const [BANDS, BAND_ROWS] = [4, 6];
/** The method for flat colour is quick only where it shrinks the pixels to this share of their bytes. */
const FLAT_SHARE = 1 / 8;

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
  const { filter, options } = betterMethod(frame);
  const { rows, channels } = scanlines(frame, filter);
  const header = Buffer.of(0, 0, 0, 0, 0, 0, 0, 0, 8, channels === 3 ? RGB : RGBA, 0, 0, 0);
  header.writeUInt32BE(frame.width, 0);
  header.writeUInt32BE(frame.height, 4);
  return { header, rows, options };
}

/** Chooses by compressing a sample of the frame. */
function betterMethod({ width, height, data }: Frame): Method {
  const rows = Math.min(BAND_ROWS, height);
  const bands = Array.from({ length: BANDS }, (_, i) => {
    const top = Math.floor(((height - rows) * (i + 0.5)) / BANDS);
    return data.subarray(4 * width * top, 4 * width * (top + rows));
  });
  const sample = { width, height: rows * BANDS, data: Buffer.concat(bands) };
  const sizeBy = ({ filter, options }: Method): number => deflateSync(scanlines(sample, filter).rows, options).length;
  const isFlat = sizeBy(FOR_FLAT_COLOUR) <= Math.min(sizeBy(FOR_PHOTOS), FLAT_SHARE * sample.data.length);
  return isFlat ? FOR_FLAT_COLOUR : FOR_PHOTOS;
}

function pngFile(header: Buffer, pixels: Buffer): Buffer {
  return Buffer.concat([PNG_SIGNATURE, pngChunk('IHDR', header), pngChunk('IDAT', pixels), pngChunk('IEND')]);
}
