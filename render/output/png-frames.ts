import { InputError } from '../../src/errors/errors.ts';
import { FramePattern } from './frame-pattern.ts';
import { encodePng } from './png.ts';
import type { OutputFormat } from './sink.ts';
import { Staging } from './staging.ts';

/** One PNG file for each frame. */
export const pngFrames: OutputFormat = {
  name: 'PNG',
  extension: '.png',
  hasAlpha: true,
  hasSound: false,
  sampleFile: (path) => new FramePattern(path).pathOf(0),

  async open({ path, frameCount, signal }) {
    const pattern = new FramePattern(path);
    if (!pattern.isNumbered && frameCount > 1) {
      const fix = `write ${path.slice(0, -4)}-%05d${path.slice(-4)}, or use "kinora still" for one picture`;
      throw new InputError(`output ${path} names one file, expected a pattern for ${frameCount} frames (${fix})`);
    }
    const staging = new Staging(pattern.pathOf(0));
    const writeEncoded = async (bytes: Uint8Array, index: number): Promise<void> => {
      signal?.throwIfAborted();
      await staging.write(pattern.pathOf(index), bytes);
    };
    return {
      encoding: 'png',
      write: async (frame, index) => writeEncoded(encodePng(frame), index),
      writeEncoded,
      async finish() {
        signal?.throwIfAborted();
        return staging.commit();
      },
      abort: async () => staging.discard(),
    };
  },
};
