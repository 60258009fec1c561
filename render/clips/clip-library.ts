import type { ClipHost, VideoInfo } from '../../src/clips/clip-host.ts';
import { InputError } from '../../src/errors/errors.ts';
import { toTicks, type Ticks } from '../../src/time/ticks.ts';
import { premultiply } from '../alpha.ts';
import type { AssetFiles } from '../assets/asset-files.ts';
import type { Bitmap } from '../gl/texture.ts';
import { ClipFile } from './clip-file.ts';
import { Decoders } from './decoders.ts';
import { readPackets } from './packets.ts';
import { probe, type Streams, type VideoStream } from './probe.ts';
import { SAMPLE_RATE, soundFilters } from './sound-filters.ts';

/** A video or audio file, and what it holds. */
export interface Clip extends Streams {
  readonly file: ClipFile;
}

/** One scene's video and audio files. Each is probed once, and ffmpeg is not looked for until one is. */
export class ClipLibrary implements ClipHost {
  readonly #files: AssetFiles;
  readonly #warn: (message: string) => void;
  readonly #clips = new Map<string, Clip>();
  readonly #soundDurations = new Map<string, Ticks>();
  readonly #decoders = new Decoders();

  constructor(files: AssetFiles, warn: (message: string) => void) {
    this.#files = files;
    this.#warn = warn;
  }

  /** The file that a scene calls `source`. */
  clip(source: string): Clip {
    let clip = this.#clips.get(source);
    if (clip) return clip;
    const file = new ClipFile(this.#files, source);
    this.#clips.set(source, (clip = { file, ...probe(file) }));
    if (clip.video?.isHdr) this.#warn(`${file.label} is HDR, and will look washed out. Export it as SDR (BT.709)`);
    return clip;
  }

  videoInfo(source: string): VideoInfo {
    const { size, frames, duration } = this.#video(source);
    return { size, frames, duration, hasSound: this.clip(source).audio !== undefined };
  }

  soundDuration(source: string): Ticks {
    const duration = this.#soundDurations.get(source) ?? measureSound(this.clip(source));
    this.#soundDurations.set(source, duration);
    return duration;
  }

  /** An upright frame, shrunk where a side is longer than `maxSide`. Each call must settle before the next. */
  async frame(source: string, frame: number, maxSide: number): Promise<Bitmap> {
    const video = this.#video(source);
    const size = { width: Math.min(video.pixels.width, maxSide), height: Math.min(video.pixels.height, maxSide) };
    const data = await this.#decoders.read(this.clip(source).file, video, frame, size);
    if (video.hasAlpha) premultiply(data);
    return { ...size, format: 'rgba', data, isFleeting: true };
  }

  /** Ends every decoder process. Asking for another frame starts one again. */
  close(): void {
    this.#decoders.close();
  }

  #video(source: string): VideoStream {
    const { file, video, audio } = this.clip(source);
    if (video) return video;
    throw new InputError(`${file.label} has no video${audio ? ' (for sound alone, use Audio)' : ''}`);
  }
}

/** Decodes it all, since a header's duration counts the encoder's padding, or is a guess from the bit rate. */
function measureSound(clip: Clip): Ticks {
  const { file, audio } = clip;
  if (!audio) throw new InputError(`${file.label} has no sound, expected a file with an audio stream`);
  const filters = [...soundFilters(clip), `asetnsamples=n=${SAMPLE_RATE}:p=0`].join();
  const { stdout } = file.query({ after: ['-loglevel', 'error', '-map', '0:a:0', '-af', filters, '-f', 'framecrc'] });
  const { packets, secondsPerUnit } = readPackets(stdout);
  if (packets.length === 0) throw new InputError(`${file.label} is damaged or empty: its sound has no samples`);
  return toTicks(packets.reduce((sum, { duration }) => sum + duration, 0) * secondsPerUnit * 1000);
}
