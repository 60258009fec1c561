import type { Socket } from 'node:net';
import { KinoraError } from '../../src/errors/errors.ts';
import type { Size } from '../../src/values/geometry.ts';
import type { ClipFile, ClipProcess } from './clip-file.ts';
import type { VideoStream } from './probe.ts';

const STALL_CHECK_MS = 12_000;
const STALL_CHECKS = 10;
const STDERR_KEPT = 2000;
/** The default conversion is up to 3 levels off, and differs between processors. */
const EXACT = 'bilinear+accurate_rnd+full_chroma_int+bitexact';

/** Which frames to decode, and how large. */
export interface FrameRequest {
  /** The key frame to seek to. */
  readonly key: number;
  /** The first frame that is wanted. */
  readonly first: number;
  readonly size: Size;
}

/** A frame's timestamp, or its number in a stream that has none. */
export const stampOf = ({ stamps }: VideoStream, frame: number): number => stamps?.[frame] ?? frame;

/**
 * One ffmpeg that decodes forwards into straight RGBA. The pipe holds it back, so it is only ever a few frames ahead.
 * It reports each frame's timestamp, so a seek that lands elsewhere or a packet with no picture cannot shift the rest.
 */
export class FrameStream {
  readonly #child: ClipProcess;
  readonly #label: string;
  readonly #frameBytes: number;
  readonly #firstWanted: number;
  /** Of the frames that are on their way through the pipe. */
  readonly #stamps: number[] = [];
  #firstDecoded: number | undefined;
  #partLine = '';
  #complaints = '';
  #hasEnded = false;
  #wake = (): void => {};

  constructor(file: ClipFile, video: VideoStream, request: FrameRequest) {
    this.#label = file.label;
    this.#frameBytes = request.size.width * request.size.height * 4;
    this.#firstWanted = stampOf(video, request.first);
    const child = (this.#child = file.stream({ before: inputOptions(video, request), after: output(video, request) }));
    child.stderr.setEncoding('latin1').on('data', (text: string) => this.#hear(text));
    child.stdout.on('readable', () => this.#wake());
    child.on('error', (error) => this.#hear(`${error.message}\n`));
    child.on('close', () => {
      this.#hasEnded = true;
      this.#wake();
    });
    this.#letProcessExit();
  }

  /** What ffmpeg has said, timestamps aside. */
  get complaints(): string {
    return this.#complaints;
  }

  /** The timestamp that decoding began at; undefined if there was nothing to decode. */
  async landing(): Promise<number | undefined> {
    while (this.#firstDecoded === undefined && !this.#hasEnded) await this.#activity();
    return this.#firstDecoded;
  }

  /** The next frame, or undefined after the last. */
  async read(): Promise<{ stamp: number; data: Buffer } | undefined> {
    const { stdout } = this.#child;
    const data = Buffer.allocUnsafe(this.#frameBytes);
    for (let filled = 0; filled < data.length;) {
      const chunk = stdout.read(Math.min(data.length - filled, stdout.readableLength) || undefined) as Buffer | null;
      if (chunk) filled += chunk.copy(data, filled);
      else if (this.#hasEnded) return undefined;
      else await this.#activity();
    }
    while (this.#stamps.length === 0 && !this.#hasEnded) await this.#activity();
    const stamp = this.#stamps.shift();
    return stamp === undefined ? undefined : { stamp, data };
  }

  /** Kills ffmpeg at once. */
  close(): void {
    this.#child.kill('SIGKILL');
    this.#child.stdout.destroy();
    this.#child.stderr.destroy();
  }

  #hear(text: string): void {
    const lines = (this.#partLine + text).split(/\r?\n/);
    this.#partLine = lines.pop()!;
    for (const line of lines) {
      const stamp = Number(/^(?:\[Eval @ \w+\] )?(-?\d+)\.0+$/.exec(line)?.[1]);
      if (Number.isNaN(stamp)) this.#complaints = `${this.#complaints}${line}\n`.slice(-STDERR_KEPT);
      else this.#firstDecoded ??= stamp;
      if (stamp >= this.#firstWanted) this.#stamps.push(stamp);
    }
    this.#wake();
  }

  /** Waits for ffmpeg to do anything. Counts checks, so that time spent suspended is not held against it. */
  async #activity(): Promise<void> {
    let watchdog: NodeJS.Timeout | undefined;
    let checks = 0;
    await new Promise<void>((resolve, reject) => {
      this.#wake = resolve;
      watchdog = setInterval(() => {
        if (++checks === STALL_CHECKS) reject(new KinoraError(`ffmpeg stalled on ${this.#label}, and was ended`));
      }, STALL_CHECK_MS);
    }).finally(() => clearInterval(watchdog));
  }

  /** A decoder that nobody waits for must not keep this process alive. While one does, the watchdog's timer holds it. */
  #letProcessExit(): void {
    const child = this.#child;
    for (const handle of [child, child.stdout as Socket, child.stderr as Socket]) handle.unref();
  }
}

function inputOptions(video: VideoStream, { key }: FrameRequest): string[] {
  const seconds = stampOf(video, key) * video.secondsPerUnit + 1e-6;
  return [
    ...['-loglevel', 'repeat+error', '-flags', '+bitexact'],
    ...(video.decoder ? ['-c:v', video.decoder] : []),
    ...(key > 0 ? ['-seek_timestamp', '1', '-noaccurate_seek', '-ss', seconds.toFixed(6)] : []),
  ];
}

function output(video: VideoStream, { first, size }: FrameRequest): string[] {
  // 16 is the log level of errors.
  const select = `select='gte(print(${video.stamps ? 'pts' : 'n'},16),${stampOf(video, first)})'`;
  const scale = `scale=${size.width}:${size.height}:in_color_matrix=${video.matrix}:flags=${EXACT}`;
  // Timestamps are renumbered last, so that the muxer has none to complain of.
  const filters = `${select},${scale},format=rgba,settb=1,setpts=N`;
  return ['-map', '0:V:0', '-vf', filters, '-vsync', 'passthrough', '-f', 'rawvideo'];
}
