import { promisify } from 'node:util';
import { deflate } from 'node:zlib';
import { openAnimationSink, type Patch } from './animation-sink.ts';
import type { OutputFormat } from './sink.ts';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const RGBA = 6;
const SUBTRACT_LEFT = 1;

/** Animated PNG: lossless, with straight alpha. */
export const apng: OutputFormat = {
  name: 'APNG',
  extension: '.apng',
  hasAlpha: true,
  hasSound: false,
  canLoop: true,

  open: (options) =>
    openAnimationSink(options, { unit: 1, shortest: 11 }, async (file) => {
      const { size, loop = 0 } = options;
      let frames = 0;
      let sequence = 0;
      const header = (): Buffer =>
        Buffer.concat([
          SIGNATURE,
          chunk('IHDR', words(size.width, size.height), Buffer.of(8, RGBA, 0, 0, 0)),
          chunk('acTL', words(frames, loop)),
        ]);
      await file.writeFile(header());
      return {
        async add(patch) {
          const { x, y, width, height, delay } = patch;
          const pixels = await promisify(deflate)(scanlines(patch));
          // The delay is a fraction of a second. The zeros: leave the frame in place, and do not blend it.
          const control = chunk(
            'fcTL',
            words(sequence++, width, height, x, y, delay * 2 ** 16 + 1000),
            Buffer.of(0, 0),
          );
          const data = frames++ === 0 ? chunk('IDAT', pixels) : chunk('fdAT', words(sequence++), pixels);
          await file.writeFile(Buffer.concat([control, data]));
        },
        async finish() {
          await file.writeFile(chunk('IEND'));
          await file.write(header(), 0, undefined, 0);
        },
      };
    }),
};

/** Each row as differences from the pixel to the left. */
function scanlines({ width, height, data }: Patch): Buffer {
  const rows = Buffer.allocUnsafe((width * 4 + 1) * height);
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = SUBTRACT_LEFT;
    for (let at = 0; at < width * 4; at++, from++) rows[to++] = data[from] - (at < 4 ? 0 : data[from - 4]);
  }
  return rows;
}

function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 4);
  values.forEach((value, index) => bytes.writeUInt32BE(value, index * 4));
  return bytes;
}

function chunk(type: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([words(body.length - 4), body, words(crc32(body))]);
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** Node's own arrived after 20.9. */
function crc32(bytes: Buffer): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
