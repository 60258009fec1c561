import { resolve } from 'node:path';
import { toMs } from '../../src/time/ticks.ts';
import type { FfmpegJob } from '../ffmpeg/process.ts';
import { encodeFrame, type FrameEncoding } from './encodings.ts';
import type { FrameSink, SinkOptions } from './sink.ts';
import { Staging } from './staging.ts';

/** What goes around a format's pictures. */
export interface VideoContainer {
  /** These must name the container: the staged file has no extension. */
  readonly options: readonly string[];
  /** How sound is encoded, if there is any. `shift` is added to its timestamps, in samples. */
  readonly sound: { readonly encoder: string; readonly options: readonly string[]; readonly shift?: number };
}

/** How ffmpeg gets a file's pictures from its input. */
type Pictures = Pick<FfmpegJob, 'inputOptions' | 'outputOptions' | 'folder'>;

/** How a format has ffmpeg make its file. */
export interface VideoRecipe extends Pictures {
  readonly encoding: FrameEncoding;
  readonly container: VideoContainer;
}

/** An ffmpeg that is writing a staged file. */
interface VideoWriter extends Pick<FrameSink, 'finish' | 'abort'> {
  write(bytes: Uint8Array): Promise<void>;
}

/** Leaves version strings and dates out of the file, so that two runs give the same bytes. */
const BIT_EXACT = ['-fflags', '+bitexact', '-flags:v', '+bitexact', '-flags:a', '+bitexact', '-map_metadata', '-1'];
const SAMPLES_PER_MS = 48;

/** A sink that streams its frames through ffmpeg into one file. */
export async function openVideoSink(options: SinkOptions, recipe: VideoRecipe): Promise<FrameSink> {
  const { encoding, container, outputOptions } = recipe;
  const inputOptions = [...recipe.inputOptions, '-framerate', options.rate.toString()];
  const { write, finish, abort } = await startVideo(options, container, { inputOptions, outputOptions });
  return { encoding, write: async (frame) => write(encodeFrame(encoding, frame)), writeEncoded: write, finish, abort };
}

/** Starts the ffmpeg that puts pictures, and the sound if there is any, into a container. */
export async function startVideo(
  options: SinkOptions,
  container: VideoContainer,
  pictures: Pictures,
): Promise<VideoWriter> {
  const { path, signal } = options;
  const audio = options.audio && resolve(options.audio);
  if (audio) await (await import('../ffmpeg/encoders.ts')).requireEncoder(container.sound.encoder);
  const sound = audio ? soundOptions(options, container) : [];
  const { FfmpegProcess } = await import('../ffmpeg/process.ts');
  const staging = new Staging(path);
  const ffmpeg = await FfmpegProcess.start({
    ...pictures,
    audio,
    outputOptions: [...pictures.outputOptions, ...container.options, ...sound, ...BIT_EXACT],
    file: staging.reserve(path),
    name: path,
    signal,
  }).catch((error: unknown) => {
    staging.discard();
    throw error;
  });

  return {
    write: (bytes) => ffmpeg.write(bytes),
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
function soundOptions({ rate, frameCount }: SinkOptions, { sound }: VideoContainer): string[] {
  const samples = Math.round(toMs(rate.timeOf(frameCount)) * SAMPLES_PER_MS);
  const filters = `apad=whole_len=${samples},atrim=end_sample=${samples},asetpts=PTS+${sound.shift ?? 0}`;
  return ['-af', filters, '-c:a', sound.encoder, ...sound.options];
}
