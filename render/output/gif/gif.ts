import type { FileHandle } from 'node:fs/promises';
import type { Rect } from '../../../src/values/geometry.ts';
import { openAnimationSink } from '../animation-sink.ts';
import { changedRegion, cut } from '../regions.ts';
import type { OutputFormat, SinkOptions } from '../sink.ts';
import { Dither } from './dither.ts';
import { CLEAR, Histogram } from './palette.ts';
import { Spool } from './spool.ts';

/** What becomes of a frame when its time is up. */
const [KEEP, ERASE] = [1, 2];
const CORNER: Rect = { x: 0, y: 0, width: 1, height: 1 };

/** GIF with one palette for the whole animation, so frames wait on disk until the last has been seen. */
export const gif: OutputFormat = {
  name: 'GIF',
  extension: '.gif',
  hasAlpha: true,
  hasSound: false,
  canLoop: true,

  open: (options) =>
    openAnimationSink(options, { unit: 10, shortest: 2 }, async (file, openScratch) => {
      const histogram = new Histogram();
      const spool = new Spool(await openScratch());
      return {
        async add(patch, picture) {
          histogram.add(picture.data);
          await spool.add(patch);
        },
        finish: () => writeGif(file, spool, histogram, options),
      };
    }),
};

async function writeGif(file: FileHandle, spool: Spool, histogram: Histogram, options: SinkOptions): Promise<void> {
  const { GifWriter } = await import('omggif');
  const { size, loop = 0, signal } = options;
  const { width, height } = size;
  const colors = histogram.palette();
  const dither = new Dither(colors);
  // A code is at most 12 bits, and stands for at least one pixel.
  const bytes = Buffer.allocUnsafe(width * height * 2 + 2048);
  const writer = new GifWriter(bytes, width, height, {
    palette: Array.from({ length: CLEAR + 1 }, (_, entry) => colors[entry] ?? 0),
    background: CLEAR,
    // GIF counts the repeats after the first play, and plays once when it has no count.
    loop: loop === 1 ? undefined : Math.max(0, loop - 1),
  });
  const drain = async (length: number): Promise<void> => {
    await file.writeFile(bytes.subarray(0, length));
    writer.setOutputBufferPosition(0);
  };

  // A frame cannot make a pixel clear again, so an animation that has clear pixels erases each frame and draws all anew.
  const disposal = histogram.hasClearPixels ? ERASE : KEEP;
  const canvas = Buffer.alloc(width * height, CLEAR);
  const beneath = Buffer.alloc(width * height, CLEAR);
  let isFirst = true;
  for await (const patch of spool.patches()) {
    signal?.throwIfAborted();
    dither.paint(patch, canvas, width);
    const region = isFirst ? patch : (changedRegion(beneath, canvas, width, 1) ?? CORNER);
    const entries = cut(canvas, width, 1, region).data;
    if (disposal === KEEP) {
      const old = cut(beneath, width, 1, region).data;
      for (let at = 0; at < entries.length; at++) if (entries[at] === old[at]) entries[at] = CLEAR;
      canvas.copy(beneath);
    }
    const frame = { delay: patch.delay, disposal, transparent: CLEAR };
    await drain(
      writer.addFrame(region.x, region.y, region.width, region.height, entries as unknown as number[], frame),
    );
    isFirst = false;
  }
  await drain(writer.end());
}
