import { isOpaque } from '../alpha.ts';
import type { Size } from '../../src/values/geometry.ts';
import { openAnimationSink } from './animation-sink.ts';
import type { OutputFormat } from './sink.ts';
import { checkStillSize, encodeStill } from './stills.ts';

const ANIMATED = 0x02;
const HAS_ALPHA = 0x10;
const DO_NOT_BLEND = 0x02;
const PICTURE_CHUNKS = ['ALPH', 'VP8 ', 'VP8L'];

/** Animated WebP: each change is encoded as a still, whose chunks become a frame. */
export const webp: OutputFormat = {
  name: 'WebP',
  extension: '.webp',
  hasAlpha: true,
  hasSound: false,
  canLoop: true,
  hasQuality: true,

  open: (options) =>
    openAnimationSink(options, { unit: 1, shortest: 11 }, async (file) => {
      const { size, quality, loop = 0 } = options;
      checkStillSize(size, 'webp');
      let frameBytes = 0;
      let flags = ANIMATED;
      const header = (): Buffer => {
        const canvas = chunk('VP8X', field(flags, 4), sides(size));
        const body = Buffer.concat([Buffer.from('WEBP'), canvas, chunk('ANIM', field(0, 4), field(loop, 2))]);
        return Buffer.concat([Buffer.from('RIFF'), field(body.length + frameBytes, 4), body]);
      };
      await file.writeFile(header());
      return {
        async add(patch) {
          if (!(flags & HAS_ALPHA) && !isOpaque(patch.data)) flags |= HAS_ALPHA;
          const place = [field(patch.x / 2, 3), field(patch.y / 2, 3), sides(patch)];
          const picture = pictureChunks(await encodeStill(patch, 'webp', quality));
          const frame = chunk('ANMF', ...place, field(patch.delay, 3), field(DO_NOT_BLEND, 1), ...picture);
          frameBytes += frame.length;
          await file.writeFile(frame);
        },
        finish: async () => void (await file.write(header(), 0, undefined, 0)),
      };
    }),
};

function* pictureChunks(still: Buffer): Generator<Buffer> {
  for (let at = 12, end; at < still.length; at = end) {
    const length = still.readUInt32LE(at + 4);
    end = at + 8 + length + (length & 1);
    if (PICTURE_CHUNKS.includes(still.toString('latin1', at, at + 4))) yield still.subarray(at, end);
  }
}

const sides = ({ width, height }: Size): Buffer => Buffer.concat([field(width - 1, 3), field(height - 1, 3)]);

function field(value: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  bytes.writeUIntLE(value, 0, length);
  return bytes;
}

/** The parts must come to an even length. */
function chunk(type: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([Buffer.from(type), field(body.length, 4), body]);
}
