import { InputError } from '../../src/errors/errors.ts';
import type { FrameTiming } from '../../src/media/image-timing.ts';
import { clamp, type Size } from '../../src/values/geometry.ts';
import type { Bitmap } from '../gl/texture.ts';
import { decodeFrames, mayHaveAlpha } from '../media/decode.ts';
import { frameTiming } from '../media/frame-timing.ts';
import { digest } from '../media/references.ts';
import type { RecentCache } from '../text/recent-cache.ts';
import type { AssetData } from './asset-files.ts';
import { readHeader } from './image-header.ts';

/** Reaching a frame means decoding all before it, so frames are decoded in runs of about this many bytes. */
const RUN_BYTES = 48 * 2 ** 20;

/** The longest side of a picture that is decoded before GL has said how large a texture may be. */
const AHEAD_SIDE = 4096;

/** A bitmap, still or animated. Only its header is parsed until pixels are asked for, and its bytes are not held. */
export class ImageAsset {
  readonly kind = 'bitmap';
  /** Equal for images with the same content. */
  readonly key: string;
  /** Upright, that is, after EXIF orientation. */
  readonly size: Size;
  readonly timing: FrameTiming | undefined;
  readonly #read: () => AssetData;
  readonly #runs: RecentCache<Promise<Buffer>>;
  readonly #isOpaque: true | undefined;
  #ahead: Promise<Bitmap> | undefined;

  constructor(data: AssetData, read: () => AssetData, runs: RecentCache<Promise<Buffer>>) {
    const { type, size } = readHeader(data);
    this.#read = read;
    this.#runs = runs;
    this.#isOpaque = mayHaveAlpha(type) ? undefined : true;
    this.size = size;
    this.timing = frameTiming(type, data);
    this.key = digest(data.bytes);
  }

  /** Starts decoding a still on other threads, for the next call of `decode` to take. */
  decodeAhead(): void {
    if (this.timing || Math.max(this.size.width, this.size.height) > AHEAD_SIDE) return;
    this.#ahead = this.decode(AHEAD_SIDE);
    // A failure is met by whoever takes it.
    this.#ahead.catch(() => undefined);
  }

  /** One frame's upright pixels, shrunk where a side is longer than `maxSide`. */
  async decode(maxSide: number, frame = 0): Promise<Bitmap> {
    const ahead = this.#ahead;
    this.#ahead = undefined;
    if (ahead && maxSide >= AHEAD_SIDE) return ahead;
    const size = { width: Math.min(this.size.width, maxSide), height: Math.min(this.size.height, maxSide) };
    if (!this.timing) {
      const data = await decodeFrames(this.#unchanged(), size, 0, 1);
      return { ...size, format: 'rgba', data, isOpaque: this.#isOpaque };
    }
    const total = this.timing.starts.length;
    const index = clamp(Math.floor(frame), 0, total - 1);
    const perRun = Math.max(1, Math.floor(RUN_BYTES / (4 * this.size.width * this.size.height)));
    const first = index - (index % perRun);
    const count = Math.min(perRun, total - first);
    const bytes = 4 * size.width * size.height;
    const decodeRun = (): Promise<Buffer> => decodeFrames(this.#unchanged(), size, first, count);
    const run = await this.#runs.obtain(`${this.key} ${maxSide} ${first}`, decodeRun, bytes * count);
    return { ...size, format: 'rgba', data: run.subarray((index - first) * bytes, (index - first + 1) * bytes) };
  }

  #unchanged(): AssetData {
    const data = this.#read();
    if (digest(data.bytes) === this.key) return data;
    throw new InputError(`${data.label} changed while it was in use. Render again`);
  }
}
