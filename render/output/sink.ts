import type { FrameRate } from '../../src/time/frame-rate.ts';
import type { Frame } from '../frame.ts';
import type { FrameEncoding } from './encodings.ts';

/** The choices that some formats take and others refuse. */
export interface FormatOptions {
  /** Keep the alpha channel. */
  readonly transparent?: boolean;
  /** The constant rate factor: lower is better and larger. */
  readonly crf?: number;
  /** How hard the encoder works. */
  readonly preset?: string;
  /** Which of the container's video codecs. Default: its first. */
  readonly codec?: string;
  /** From 1 to 100: higher is better and larger. */
  readonly quality?: number;
  /** How many times an animated image plays. Default 0: for ever. */
  readonly loop?: number;
}

/** All that a format needs to know before the first frame. */
export interface SinkOptions extends FormatOptions {
  readonly path: string;
  readonly size: { readonly width: number; readonly height: number };
  readonly rate: FrameRate;
  readonly frameCount: number;
  /** The path of a 48 kHz WAV file that starts with the first frame, for a format that `hasSound`. It is cut or padded to fit. */
  readonly audio?: string;
  /** Once aborted, pending and later calls on the sink reject with its reason. */
  readonly signal?: AbortSignal;
  /** Hears what the user should know but need not act on. */
  readonly note?: (message: string) => void;
}

/**
 * Takes frames in order, one call at a time. Nothing appears at the output's path before `finish`.
 * The owner ends with `finish`, or with `abort` after any failure, the sink's own included.
 */
export interface FrameSink {
  /** What `writeEncoded` takes. Another process can do that part of the work, with `encodeFrame(encoding, frame)`. */
  readonly encoding: FrameEncoding;
  /** Encodes and writes the frame with absolute number `index`. Resolves when there is room for the next. */
  write(frame: Frame, index: number): Promise<void>;
  /** Like `write`, for a frame that is encoded already. Resolves when `bytes` may be reused. */
  writeEncoded(bytes: Uint8Array, index: number): Promise<void>;
  /** Puts the output in place, and gives its files. */
  finish(): Promise<string[]>;
  /** Discards what was written and ends any child process. Never rejects, and does nothing after `finish`. */
  abort(): Promise<void>;
}

/** Silent videos that one format wrote with the same settings, in the order in which they play. */
export interface VideoParts {
  /** An absolute path. */
  readonly folder: string;
  /** Names are relative to the folder, and hold only letters, digits and `-./`. */
  readonly parts: readonly { readonly name: string; readonly frameCount: number }[];
}

/** How videos that were encoded separately become one, without being encoded again. */
export interface Joining {
  /** The fewest frames that a part may have. Default 1. */
  readonly leastFrames?: number;
  /** Whether the file describes its stream only once, so that all parts must come from the same build of ffmpeg. */
  readonly needsOneEncoder?: boolean;
  /** What the length of each part but the last must be a multiple of, for timestamps to be exact. Default 1. */
  frameStep?(rate: FrameRate): number;
  /** Writes the file, whole or not at all, and gives its path. */
  join(options: SinkOptions, parts: VideoParts): Promise<string[]>;
}

/** A kind of output file. */
export interface OutputFormat {
  /** As messages name it. */
  readonly name: string;
  /** In lower case, with the dot. */
  readonly extension: string;
  /** For video: what the `codec` option calls it. */
  readonly codec?: string;
  /** The encoder that ffmpeg must have. Absent when the format needs no ffmpeg. */
  readonly encoder?: string;
  readonly hasAlpha: boolean;
  /** Whether it takes `audio`. */
  readonly hasSound: boolean;
  /** Whether it takes `loop`. */
  readonly canLoop?: boolean;
  /** Whether it takes `quality`. */
  readonly hasQuality?: boolean;
  /** Absent when the format takes no `crf`. */
  readonly crfRange?: readonly [number, number];
  /** Absent when the format takes no `preset`. */
  readonly presets?: readonly string[];
  /** Absent when the format's files cannot be joined. */
  readonly joining?: Joining;
  /** For a format whose paths are patterns: one of the files that `path` stands for. */
  sampleFile?(path: string): string;
  open(options: SinkOptions): Promise<FrameSink>;
}
