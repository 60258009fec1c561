import { imageMeta } from 'image-meta';
import { InputError } from '../../src/errors/errors.ts';
import type { Size } from '../../src/values/geometry.ts';
import type { AssetData } from './asset-files.ts';

const FORMATS = ['png', 'jpg', 'webp'];
/** A gigabyte, once decoded. */
const MAX_PIXELS = 2 ** 28;
const ORIENTATION_TAG = 0x0112;

/** An image's size after EXIF orientation, found without decoding it. */
export function uprightSize({ label, bytes }: AssetData): Size {
  let header;
  try {
    header = imageMeta(bytes);
  } catch {
    throw new InputError(`${label} is damaged or is not an image, expected PNG, JPEG or WebP`);
  }
  const { type = 'unknown', width, height } = header;
  if (!FORMATS.includes(type)) {
    throw new InputError(`${label} is in ${type.toUpperCase()} format, expected PNG, JPEG or WebP. Convert it`);
  }
  // Skia would decode what there is, and leave the rest blank.
  if (type === 'png' && bytes.lastIndexOf('IEND') < 0) {
    throw new InputError(`${label} is damaged: it ends too soon. Export the image again`);
  }
  if (!(width > 0 && height > 0 && width * height <= MAX_PIXELS)) {
    throw new InputError(`${label} is ${width}x${height}, expected 1 pixel to 268 megapixels. Resize it`);
  }
  // image-meta finds the orientation of a JPEG only. 5 to 8 are the quarter turns.
  const orientation = (type === 'webp' ? webpOrientation(bytes) : header.orientation) ?? 1;
  return orientation >= 5 && orientation <= 8 ? { width: height, height: width } : { width, height };
}

function webpOrientation(riff: Buffer): number | undefined {
  for (let at = 12; at + 8 <= riff.length;) {
    const length = riff.readUInt32LE(at + 4);
    if (riff.toString('latin1', at, at + 4) === 'EXIF') return exifOrientation(riff.subarray(at + 8, at + 8 + length));
    at += 8 + length + (length % 2);
  }
  return undefined;
}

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
