import { resolve } from 'node:path';
import { toMs } from '../../src/time/ticks.ts';
import type { FfmpegJob } from '../ffmpeg/process.ts';
import { encodeFrame, type FrameEncoding } from './encodings.ts';
import type { FrameSink, SinkOptions } from './sink.ts';
import { Staging } from './staging.ts';

/** How a format has ffmpeg make its file. The output options must name the container: the staged file has no extension. */
export interface VideoRecipe extends Pick<FfmpegJob, 'inputOptions' | 'outputOptions'> {
  readonly encoding: FrameEncoding;
  /** How sound is encoded, if there is any. `shift` is added to its timestamps, in samples. */
  readonly sound: { readonly encoder: string; readonly options: readonly string[]; readonly shift?: number };
}

/** Leaves version strings and dates out of the file, so that two runs give the same bytes. */
const BIT_EXACT = ['-fflags', '+bitexact', '-flags:v', '+bitexact', '-flags:a', '+bitexact', '-map_metadata', '-1'];
const SAMPLES_PER_MS = 48;

/** A sink that streams its frames through ffmpeg into one file. */
export async function openVideoSink(options: SinkOptions, recipe: VideoRecipe): Promise<FrameSink> {
  const { path, rate, signal } = options;
  const audio = options.audio && resolve(options.audio);
  if (audio) await (await import('../ffmpeg/encoders.ts')).requireEncoder(recipe.sound.encoder);
  const sound = audio ? soundOptions(options, recipe) : [];
  const { FfmpegProcess } = await import('../ffmpeg/process.ts');
  const staging = new Staging(path);
  const ffmpeg = await FfmpegProcess.start({
    inputOptions: [...recipe.inputOptions, '-framerate', rate.toString()],
    audio,
    outputOptions: [...recipe.outputOptions, ...sound, ...BIT_EXACT],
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

/** Pads or cuts the sound to the video's length, to the sample. */
function soundOptions({ rate, frameCount }: SinkOptions, { sound }: VideoRecipe): string[] {
  const samples = Math.round(toMs(rate.timeOf(frameCount)) * SAMPLES_PER_MS);
  const filters = `apad=whole_len=${samples},atrim=end_sample=${samples},asetpts=PTS+${sound.shift ?? 0}`;
  return ['-af', filters, '-c:a', sound.encoder, ...sound.options];
}
