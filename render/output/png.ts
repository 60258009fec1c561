import { PNG, type PackerOptions } from 'pngjs';
import type { Frame } from '../frame.ts';

const RGB = 2;
const RGBA = 6;

// pngjs tries all five filters on each row by default, which takes several times as long as either of these.
const FOR_FLAT_COLOUR: PackerOptions = { filterType: 0, deflateLevel: 3, deflateStrategy: 0 };
const FOR_PHOTOS: PackerOptions = { filterType: 1, deflateLevel: 1, deflateStrategy: 3 };

/** A PNG file with straight alpha, or with no alpha channel when the frame is opaque. */
export function encodePng({ width, height, data }: Frame): Buffer {
  const rgb = withoutAlpha(data);
  const colorType = rgb ? RGB : RGBA;
  return PNG.sync.write({ width, height, data: rgb ?? data } as PNG, {
    ...(isMostlyFlat(data) ? FOR_FLAT_COLOUR : FOR_PHOTOS),
    colorType,
    inputColorType: colorType,
    inputHasAlpha: !rgb,
  });
}

/** The RGB bytes, unless some pixel needs its alpha. */
function withoutAlpha(rgba: Buffer): Buffer | undefined {
  const rgb = Buffer.allocUnsafe((rgba.length / 4) * 3);
  for (let from = 0, to = 0; from < rgba.length; from += 4, to += 3) {
    if (rgba[from + 3] !== 255) return undefined;
    rgb[to] = rgba[from];
    rgb[to + 1] = rgba[from + 1];
    rgb[to + 2] = rgba[from + 2];
  }
  return rgb;
}

/** Whether most pixels repeat their neighbour. The stride is prime, so that samples don't line up in columns. */
function isMostlyFlat(rgba: Buffer): boolean {
  let balance = 0;
  for (let at = 4; at < rgba.length; at += 4 * 251) {
    balance += rgba.readInt32LE(at) === rgba.readInt32LE(at - 4) ? 1 : -1;
  }
  return balance >= 0;
}
