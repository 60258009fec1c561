import type { Size } from '../../src/values/geometry.ts';

/** A named part of a file. */
interface Chunk {
  readonly name: string;
  readonly body: Buffer;
}

export const isZip = (bytes: Buffer): boolean => bytes.toString('latin1', 0, 4) === 'PK\x03\x04';

export function webpChunks(riff: Buffer): Chunk[] {
  const chunks = [];
  for (let at = 12; at + 8 <= riff.length;) {
    const length = riff.readUInt32LE(at + 4);
    chunks.push({ name: riff.toString('latin1', at, at + 4), body: riff.subarray(at + 8, at + 8 + length) });
    at += 8 + length + (length % 2);
  }
  return chunks;
}

/** Whether a PNG is an APNG, which says so before its pixels. */
export const isAnimatedPng = (png: Buffer): boolean => png.subarray(0, png.indexOf('IDAT')).includes('\0\0\0\x08acTL');

function boxes(bytes: Buffer): Chunk[] {
  const found = [];
  for (let at = 0; at + 8 <= bytes.length;) {
    const length = Math.max(8, bytes.readUInt32BE(at));
    found.push({ name: bytes.toString('latin1', at + 4, at + 8), body: bytes.subarray(at + 8, at + length) });
    at += length;
  }
  return found;
}

const box = (bytes: Buffer, name: string): Buffer =>
  boxes(bytes).find((found) => found.name === name)?.body ?? Buffer.alloc(0);

/** An AVIF's size after the turn that its decoder applies. Tiles and thumbnails state sizes too, so it is the largest. */
export function avifSize(avif: Buffer): Size | undefined {
  const properties = boxes(box(box(box(avif, 'meta').subarray(4), 'iprp'), 'ipco'));
  const [size] = properties
    .filter(({ name, body }) => name === 'ispe' && body.length >= 12)
    .map(({ body }) => ({ width: body.readUInt32BE(4), height: body.readUInt32BE(8) }))
    .sort((a, b) => b.width * b.height - a.width * a.height);
  const isTurned = properties.some(({ name, body }) => name === 'irot' && body[0] % 2 === 1);
  return size && isTurned ? { width: size.height, height: size.width } : size;
}
