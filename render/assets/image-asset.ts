import { createHash } from 'node:crypto';
import { InputError } from '../../src/errors/errors.ts';
import type { Size } from '../../src/values/geometry.ts';
import type { Bitmap } from '../gl/texture.ts';
import type { AssetData } from './asset-files.ts';
import { uprightSize } from './image-header.ts';
import { loadSkia } from './skia.ts';

const digest = (bytes: Buffer): string => createHash('sha256').update(bytes).digest('base64');

/** A still image. Only its header is parsed until pixels are asked for, and its bytes are not held in between. */
export class ImageAsset {
  /** Equal for images with the same content. */
  readonly key: string;
  /** Upright, that is, after EXIF orientation. */
  readonly size: Size;
  readonly #read: () => AssetData;

  constructor(read: () => AssetData) {
    const data = read();
    this.#read = read;
    this.size = uprightSize(data);
    this.key = digest(data.bytes);
  }

  /** The upright pixels, shrunk where a side is longer than `maxSide`. */
  async decode(maxSide: number): Promise<Bitmap> {
    const { label, bytes } = this.#read();
    if (digest(bytes) !== this.key) throw new InputError(`${label} changed while it was in use. Render again`);
    const skia = await loadSkia();
    const image = await skia.loadImage(bytes).catch(() => {
      throw new InputError(`${label} is damaged and cannot be decoded. Export the image again`);
    });
    const width = Math.min(this.size.width, maxSide);
    const height = Math.min(this.size.height, maxSide);
    const canvas = skia.createCanvas(width, height);
    const context = canvas.getContext('2d');
    context.imageSmoothingEnabled = width !== image.width || height !== image.height;
    context.imageSmoothingQuality = 'medium';
    context.drawImage(image, 0, 0, width, height);
    return { width, height, format: 'rgba', data: canvas.data() };
  }
}
