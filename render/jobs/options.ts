import type { MotionBlur } from '../../src/compositing/motion-blur.ts';
import type { Time } from './times.ts';

/** What decides how a scene plays. */
export interface PlayOptions {
  /** Values for the scene's declared parameters. */
  params?: Readonly<Record<string, unknown>>;
  /** Seeds `Math.random` and the scene's random source. Default 0. */
  seed?: number;
  /** `30`, `29.97` or `"30000/1001"`. Default: the scene's. */
  fps?: number | string;
  /** Takes the place of the scene's own duration, also as the meaning of `"end"` and of percentages. */
  duration?: Time;
  /** The folder that asset paths are relative to. Default: the scene file's, or else the working folder. */
  baseDir?: string;
  /** Hears each distinct warning once. Default: print it to stderr. */
  onWarning?: (message: string) => void;
}

/** What decides a scene's pictures. */
export interface SceneOptions extends PlayOptions {
  /** The picture's width in pixels; its height keeps the proportions. The scene is drawn at that size, not resized. */
  width?: number;
  /** The picture's size as a multiple of the scene's. Give this or `width`. */
  scale?: number;
  /** Leaves out the scene's background. */
  transparent?: boolean;
  /** Laid over the scene's own: `false` turns it off, and `true` on. */
  motionBlur?: MotionBlur | boolean;
}

/** What every job that writes files takes. */
export interface JobOptions extends SceneOptions {
  /** The file to write. Missing folders are made. */
  output: string;
  /** Called with no frames done just before anything is written, and then after each frame. */
  onProgress?: (progress: Progress) => void;
  /** Stops the job, which cleans up and then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** How far a job has come, in frames. */
export interface Progress {
  readonly done: number;
  readonly total: number;
}

/** The options of `render`. The extension of `output` chooses the format. */
export interface RenderOptions extends JobOptions {
  /** The first instant, included. Default 0. */
  from?: Time;
  /** The last instant, not included. Default: the end. */
  to?: Time;
  /** How many processes draw frames. The frames are the same for any number. Default 1: this process. */
  workers?: number;
  /** The video encoder's constant rate factor: lower is better and larger. */
  crf?: number;
  /** The video encoder's trade of speed against size, such as `"veryfast"`. */
  preset?: string;
  /** The video codec: `"h264"` (default) or `"h265"` in MP4, `"vp9"` in WebM, `"prores"` in MOV. */
  codec?: string;
  /** For WebP: from 1 to 100, which is lossless. Default 90. */
  quality?: number;
  /** How many times a GIF, WebP or APNG plays. Default 0: for ever. */
  loop?: number;
}

/** How one picture is encoded. */
export interface EncodeOptions {
  /** For JPEG and WebP: from 1 to 100, at which WebP is lossless. Default 90. */
  quality?: number;
}

/** What a contact sheet shows. */
export interface SheetOptions {
  /** One instant, or several in any order. */
  at?: Time | readonly Time[];
  /** In place of `at`: so many instants, evenly spread from the start to the end. Default 12. */
  count?: number;
  /** How many pictures make a row. Default: about as many as there are rows. */
  columns?: number;
  /** Whether each picture has its time beneath it. Default true. */
  labels?: boolean;
}

/** The options of `still`. `{time}` in `output` becomes each instant's milliseconds. */
export interface StillOptions extends JobOptions, EncodeOptions, SheetOptions {
  /** Puts all the instants in one picture, a contact sheet. Without it, `at` is `"end"` by default. */
  sheet?: boolean;
}

/** What `render` made. */
export interface RenderResult {
  /** The video, or each frame's file in order. */
  readonly files: readonly string[];
  /** How many frames were rendered. */
  readonly frames: number;
  /** How long those frames play for, in milliseconds. */
  readonly duration: number;
  /** The frames' width in pixels, before any padding that the format needs. */
  readonly width: number;
  /** The frames' height in pixels, likewise. */
  readonly height: number;
}
