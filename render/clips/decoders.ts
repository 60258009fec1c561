import { InputError } from '../../src/errors/errors.ts';
import { frameAt } from '../../src/media/media-time.ts';
import { toMs } from '../../src/time/ticks.ts';
import type { Size } from '../../src/values/geometry.ts';
import type { ClipFile } from './clip-file.ts';
import { FrameStream, stampOf } from './frame-stream.ts';
import type { VideoStream } from './probe.ts';

/** Reading past this many frames costs about as much as starting another ffmpeg. */
const CHEAP_SKIP = 16;
const MAX_DECODERS = 32;
/** A decoder is ended once each of the others has given this many frames, on average, since its last. */
const MAX_IDLE = 8;

interface Decoder {
  readonly file: ClipFile;
  readonly stream: FrameStream;
  /** The first frame that it can still give. */
  next: number;
  lastUse: number;
}

/** Random access to frames, through decoders that only run forwards. Each call must settle before the next. */
export class Decoders {
  /** Least recently used first. */
  readonly #open = new Set<Decoder>();
  #uses = 0;

  /** A frame as straight RGBA. Where a packet holds no picture, the next picture stands in for it. */
  async read(file: ClipFile, video: VideoStream, frame: number, size: Size): Promise<Buffer> {
    const decoder = this.#nearest(file, video, frame) ?? (await this.#start(file, video, frame, size));
    try {
      const wanted = stampOf(video, frame);
      let picture = await decoder.stream.read();
      while (picture && picture.stamp < wanted) picture = await decoder.stream.read();
      if (!picture) {
        const place = `${Math.round(toMs(video.frames[frame]))} ms${file.lastWords(decoder.stream.complaints)}`;
        throw new InputError(`${file.label} cannot be decoded at ${place}. Export it again, as H.264 if in doubt`);
      }
      decoder.next = (video.stamps ? frameAt(video.stamps, picture.stamp) : picture.stamp) + 1;
      if (decoder.next >= video.frames.length) this.#end(decoder);
      else this.#touch(decoder);
      return picture.data;
    } catch (error) {
      this.#end(decoder);
      throw error;
    }
  }

  /** Ends every decoder. A later read starts another. */
  close(): void {
    for (const decoder of this.#open) this.#end(decoder);
  }

  /** The decoder that is closest behind a frame, unless a seek would be quicker. */
  #nearest(file: ClipFile, { keys }: VideoStream, frame: number): Decoder | undefined {
    const earliest = keys[frameAt(keys, frame)] - CHEAP_SKIP;
    const behind = [...this.#open].filter((other) => other.file === file && other.next <= frame);
    return behind.filter(({ next }) => next >= earliest).sort((a, b) => b.next - a.next)[0];
  }

  /** Some containers seek roughly. A decoder is trusted only if it has begun at the frame's key frame, or before. */
  async #start(file: ClipFile, video: VideoStream, first: number, size: Size): Promise<Decoder> {
    const own = frameAt(video.keys, first);
    for (let back = 0; ; back = 4 * back + 1) {
      const key = video.keys[Math.max(0, own - back)];
      const decoder = { file, stream: new FrameStream(file, video, { key, first, size }), next: first, lastUse: 0 };
      this.#touch(decoder);
      let isTrusted = false;
      try {
        isTrusted = key === 0 || ((await decoder.stream.landing()) ?? Infinity) <= stampOf(video, video.keys[own]);
      } finally {
        if (!isTrusted) this.#end(decoder);
      }
      if (isTrusted) return decoder;
    }
  }

  #touch(decoder: Decoder): void {
    decoder.lastUse = ++this.#uses;
    this.#open.delete(decoder);
    this.#open.add(decoder);
    for (const other of this.#open) {
      const { size } = this.#open;
      if (size > MAX_DECODERS || this.#uses - other.lastUse > MAX_IDLE * size) this.#end(other);
    }
  }

  #end(decoder: Decoder): void {
    decoder.stream.close();
    this.#open.delete(decoder);
  }
}
