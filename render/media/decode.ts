import type { Sharp } from 'sharp';
import type { Size } from '../../src/values/geometry.ts';
import { premultiply } from '../alpha.ts';
import type { AssetData } from '../assets/asset-files.ts';
import { damaged, MAX_PIXELS, readHeader } from '../assets/image-header.ts';
import { loadSharp } from './sharp.ts';

/** For each EXIF orientation: whether to mirror, and the degrees to turn after that. */
const UPRIGHT = [
  [false, 0],
  [true, 0],
  [false, 180],
  [true, 180],
  [true, 270],
  [false, 90],
  [true, 90],
  [false, 270],
] as const;

/** Runs libvips on a bitmap's frames, which come upright, in sRGB, and one below another. */
async function convert(data: AssetData, page: number, pages: number, finish: (image: Sharp) => Sharp): Promise<Buffer> {
  const sharp = loadSharp();
  const [mirror, degrees] = UPRIGHT[readHeader(data).orientation - 1];
  try {
    const image = sharp(data.bytes, { page, pages, failOn: 'warning', limitInputPixels: MAX_PIXELS }).flop(mirror);
    return await finish((degrees ? image.rotate(degrees) : image).toColourspace('srgb').ensureAlpha()).toBuffer();
  } catch (error) {
    throw damaged(data.label, `it cannot be decoded (${(error as Error).message.trim().split('\n')[0]})`);
  }
}

/** For an image's type, as its header gives it. */
export const mayHaveAlpha = (type: string): boolean => type !== 'jpg';

/** Premultiplied RGBA for `count` frames from `first`, each at `size`. */
export async function decodeFrames(data: AssetData, size: Size, first: number, count: number): Promise<Buffer> {
  const pixels = await convert(data, first, count, (image) => image.resize({ ...size, fit: 'fill' }).raw());
  if (pixels.length !== 4 * size.width * size.height * count) throw damaged(data.label, 'frames are missing');
  if (mayHaveAlpha(readHeader(data).type)) premultiply(pixels);
  return pixels;
}

/** A bitmap as a plain PNG in a data URL, so that it looks the same inside an SVG or a Lottie as it does alone. */
export async function plainPngUrl(data: AssetData): Promise<string> {
  const png = await convert(data, 0, 1, (image) => image.png({ compressionLevel: 1 }));
  return `data:image/png;base64,${png.toString('base64')}`;
}
