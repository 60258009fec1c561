import type { Ticks } from '../time/ticks.ts';
import type { Size } from '../values/geometry.ts';

/** What the engine knows of a video file. The file's time is 0 at its first frame. */
export interface VideoInfo {
  /** Upright, in square pixels. */
  readonly size: Size;
  /** When each frame begins to show, in order. */
  readonly frames: ArrayLike<Ticks>;
  readonly duration: Ticks;
  readonly hasSound: boolean;
}

/** The part of the host that measures video and audio files. */
export interface ClipHost {
  videoInfo(source: string): VideoInfo;
  /** The file's time at which its sound ends. */
  soundDuration(source: string): Ticks;
}
