import { promisify } from 'node:util';
import { deflate } from 'node:zlib';
import { openAnimationSink } from './animation-sink.ts';
import { PNG_SIGNATURE, pngChunk } from './png-chunk.ts';
import { scanlinesWithAlpha, SUBTRACT_LEFT } from './scanlines.ts';
import type { OutputFormat } from './sink.ts';

const RGBA = 6;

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
          PNG_SIGNATURE,
          chunk('IHDR', words(size.width, size.height), Buffer.of(8, RGBA, 0, 0, 0)),
          chunk('acTL', words(frames, loop)),
        ]);
      await file.writeFile(header());
      return {
        async add(patch) {
          const { x, y, width, height, delay } = patch;
          const pixels = await promisify(deflate)(scanlinesWithAlpha(patch, SUBTRACT_LEFT));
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

function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 4);
  values.forEach((value, index) => bytes.writeUInt32BE(value, index * 4));
  return bytes;
}

const chunk = (type: string, ...parts: Buffer[]): Buffer => pngChunk(type, Buffer.concat(parts));
