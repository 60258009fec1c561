import { createHash } from 'node:crypto';
import type { Pixels } from '../../src/content/pixels.ts';
import type { Bitmap } from '../gl/texture.ts';

/** Pixels in a display list never change, so each set is hashed once. */
const keys = new WeakMap<Pixels, string>();

/** Pixels from memory, with the key and the decoding that an image file has. */
export function rawImage(pixels: Pixels): { readonly key: string; decode(): Bitmap } {
  const { width, height, data } = pixels;
  const key = keys.get(pixels) ?? `raw ${width} ${createHash('sha256').update(Uint8Array.from(data)).digest('base64')}`;
  keys.set(pixels, key);
  return { key, decode: () => ({ width, height, format: 'rgba', data: premultiplied(data) }) };
}

function premultiplied(straight: ArrayLike<number>): Uint8Array {
  const data = Uint8Array.from(straight);
  for (let at = 0; at < data.length; at += 4) {
    for (let i = at; i < at + 3; i++) data[i] = Math.round((data[i] * data[at + 3]) / 255);
  }
  return data;
}
