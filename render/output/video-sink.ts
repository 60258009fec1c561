import type { FfmpegJob } from '../ffmpeg/process.ts';
import { encodeFrame, type FrameEncoding } from './encodings.ts';
import type { FrameSink, SinkOptions } from './sink.ts';
import { Staging } from './staging.ts';

/** How a format has ffmpeg make its file. The output options must name the container: the staged file has no extension. */
export interface VideoRecipe extends Pick<FfmpegJob, 'inputOptions' | 'outputOptions'> {
  readonly encoding: FrameEncoding;
}

/** Leaves version strings and dates out of the file, so that two runs give the same bytes. */
const BIT_EXACT = ['-fflags', '+bitexact', '-flags:v', '+bitexact', '-map_metadata', '-1'];

/** A sink that streams its frames through ffmpeg into one file. */
export async function openVideoSink({ path, rate, signal }: SinkOptions, recipe: VideoRecipe): Promise<FrameSink> {
  const { FfmpegProcess } = await import('../ffmpeg/process.ts');
  const staging = new Staging(path);
  const ffmpeg = await FfmpegProcess.start({
    inputOptions: [...recipe.inputOptions, '-framerate', rate.toString()],
    outputOptions: [...recipe.outputOptions, ...BIT_EXACT],
    file: staging.reserve(path),
    name: path,
    signal,
  }).catch((error: unknown) => {
    staging.discard();
    throw error;
  });

  return {
    encoding: recipe.encoding,
    write: async (frame) => ffmpeg.write(encodeFrame(recipe.encoding, frame)),
    writeEncoded: (bytes) => ffmpeg.write(bytes),
    async finish() {
      await ffmpeg.finish();
      return staging.commit();
    },
    async abort() {
      await ffmpeg.kill();
      staging.discard();
    },
  };
}
