import { imageMeta } from 'image-meta';
import { InputError } from '../../src/errors/errors.ts';
import type { Size } from '../../src/values/geometry.ts';
import { avifSize, webpChunks } from '../media/containers.ts';
import type { AssetData } from './asset-files.ts';

const FORMATS = ['png', 'jpg', 'webp', 'avif', 'gif'];
const EXPECTED = 'expected PNG, JPEG, WebP, AVIF, GIF or SVG';
/** Enough for a 50 megapixel photograph. Decoding takes several copies, at 4 bytes a pixel each. */
export const MAX_PIXELS = 52_000_000;
const ORIENTATION_TAG = 0x0112;
const APP1 = 0xe1;
const START_OF_SCAN = 0xda;

/** What can be told of a bitmap without decoding it. */
export interface ImageHeader {
  readonly type: string;
  /** After `orientation`. */
  readonly size: Size;
  /** EXIF's, from 1 to 8: what is left to do to the decoder's pixels. */
  readonly orientation: number;
}

export const damaged = (label: string, how: string): InputError =>
  new InputError(`${label} is damaged: ${how}. Export it again`);

/** Tells a bitmap's type by its content, and refuses one that is too large. */
export function readHeader({ label, bytes }: AssetData): ImageHeader {
  let header;
  try {
    header = imageMeta(bytes);
  } catch {
    throw new InputError(`${label} is damaged or is not an image, ${EXPECTED}`);
  }
  const { type = 'unknown' } = header;
  if (!FORMATS.includes(type)) {
    throw new InputError(`${label} is in ${type.toUpperCase()} format, ${EXPECTED}. Convert it`);
  }
  if (endsTooSoon(type, bytes)) throw damaged(label, 'it ends too soon');
  const { width, height } = (type === 'avif' && avifSize(bytes)) || header;
  if (!(width > 0 && height > 0 && width * height <= MAX_PIXELS)) {
    throw new InputError(
      `${label} is ${width}x${height}, expected 1 pixel to ${MAX_PIXELS / 1e6} megapixels. Resize it`,
    );
  }
  const exif = type === 'jpg' ? jpegExif(bytes) : type === 'webp' ? webpExif(bytes) : undefined;
  const stated = (exif && exifOrientation(exif)) ?? 1;
  const orientation = stated >= 1 && stated <= 8 ? stated : 1;
  // 5 to 8 are the quarter turns.
  return { type, orientation, size: orientation >= 5 ? { width: height, height: width } : { width, height } };
}

/** Finds the commonest damage before the first frame. The decoder finds the rest. */
function endsTooSoon(type: string, bytes: Buffer): boolean {
  if (type === 'png') return bytes.lastIndexOf('IEND') < 0;
  if (type === 'webp') return bytes.readUInt32LE(4) + 8 > bytes.length;
  return type === 'jpg' && bytes.lastIndexOf('ffd9', undefined, 'hex') < 0;
}

/** The first EXIF segment before the pixels. Editors sometimes leave a second one. */
function jpegExif(jpeg: Buffer): Buffer | undefined {
  for (let at = 2; at + 4 <= jpeg.length && jpeg[at + 1] !== START_OF_SCAN;) {
    // Padding may come before any marker.
    if (jpeg[at] !== 0xff || jpeg[at + 1] === 0xff) {
      at++;
      continue;
    }
    const end = at + 2 + jpeg.readUInt16BE(at + 2);
    if (jpeg[at + 1] === APP1 && jpeg.toString('latin1', at + 4, at + 9) === 'Exif\0')
      return jpeg.subarray(at + 10, end);
    at = end;
  }
  return undefined;
}

const webpExif = (riff: Buffer): Buffer | undefined => webpChunks(riff).find(({ name }) => name === 'EXIF')?.body;

function exifOrientation(tiff: Buffer): number | undefined {
  const order = tiff.toString('latin1', 0, 2);
  if (order !== 'II' && order !== 'MM') return undefined;
  const read = (at: number, size: number): number =>
    at + size > tiff.length ? 0 : order === 'II' ? tiff.readUIntLE(at, size) : tiff.readUIntBE(at, size);
  const directory = read(4, 4);
  for (let i = 0; i < read(directory, 2); i++) {
    const entry = directory + 2 + 12 * i;
    if (read(entry, 2) === ORIENTATION_TAG) return read(entry + 8, 2);
  }
  return undefined;
}
