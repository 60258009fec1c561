import type { ParamSpecs } from '../../../src/scene/params.ts';
import type { FileVersion } from './file-versions.ts';

/** A scene file under the root, by a path that is absolute or starts there; or a posted JSON scene or Lottie file. */
export type JobSource = { readonly file: string } | { readonly posted: string | Uint8Array };

/** What decides a scene's pictures. Times are as on the command line: `1.5s`, `40%`, `end`. */
interface Drawing {
  readonly source: JobSource;
  /** As typed: the scene's declarations give them their types. */
  readonly params?: Readonly<Record<string, string>>;
  readonly width?: number;
  readonly scale?: number;
  readonly seed?: number;
  readonly transparent?: boolean;
  readonly quality?: number;
}

/** Asks what a scene declares, without playing it. */
export interface DescribeJob {
  readonly kind: 'describe';
  readonly source: JobSource;
}

/** One instant, by default the first. */
export interface StillJob extends Drawing {
  readonly kind: 'still';
  readonly format: 'png' | 'jpeg' | 'webp';
  readonly at?: string;
}

/** A contact sheet. */
export interface SheetJob extends Drawing {
  readonly kind: 'sheet';
  readonly format: 'png' | 'jpeg' | 'webp';
  readonly at?: readonly string[];
  readonly count?: number;
  readonly columns?: number;
  readonly labels?: boolean;
}

/** A short animation. */
export interface ClipJob extends Drawing {
  readonly kind: 'clip';
  readonly format: 'gif' | 'webp' | 'mp4';
  readonly from?: string;
  readonly to?: string;
  readonly fps?: string | number;
}

/** One piece of work for one worker. Plain data. */
export type Job = DescribeJob | StillJob | SheetJob | ClipJob;

/** What a job may ask for. A worker checks these before it draws. */
export interface JobLimits {
  /** Of one picture, or of a whole sheet. */
  readonly pixels: number;
  /** Of a clip, in milliseconds. */
  readonly duration: number;
  /** Of a clip or a sheet. */
  readonly frames: number;
}

/** What a scene declares. */
export interface SceneDescription {
  readonly width: number;
  readonly height: number;
  /** In milliseconds, if the scene states it. */
  readonly duration?: number;
  readonly params: ParamSpecs;
}

/** What a job made. */
export interface JobResult {
  /** A file in the job's format; for `describe`, a `SceneDescription` as JSON. */
  readonly bytes: Buffer;
  /** The scene, its imports and the assets that this job read. The result stands while their digests do. */
  readonly files: readonly FileVersion[];
  /** False if a file changed during the job, so that `files` may not say what was drawn. Do not cache such a result. */
  readonly isSettled: boolean;
  /** For the log: they may hold the server's paths. */
  readonly warnings: readonly string[];
}
