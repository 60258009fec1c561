import { imageMeta } from 'image-meta';
import { InputError } from '../../src/errors/errors.ts';
import type { Size } from '../../src/values/geometry.ts';
import type { AssetData } from './asset-files.ts';

const FORMATS = ['png', 'jpg', 'webp'];
/** A gigabyte, once decoded. */
const MAX_PIXELS = 2 ** 28;
const ORIENTATION_TAG = 0x0112;
const APP1 = 0xe1;
const START_OF_SCAN = 0xda;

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
  // This must be the orientation that Skia applies, which image-meta's is not always. 5 to 8 are the quarter turns.
  const exif = type === 'jpg' ? jpegExif(bytes) : type === 'webp' ? webpExif(bytes) : undefined;
  const orientation = (exif && exifOrientation(exif)) ?? 1;
  return orientation >= 5 && orientation <= 8 ? { width: height, height: width } : { width, height };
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

function webpExif(riff: Buffer): Buffer | undefined {
  for (let at = 12; at + 8 <= riff.length;) {
    const length = riff.readUInt32LE(at + 4);
    if (riff.toString('latin1', at, at + 4) === 'EXIF') return riff.subarray(at + 8, at + 8 + length);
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
