import { toMs, type Ticks } from '../time/ticks.ts';
import { boolean, either, integerIn, numberIn } from '../values/types.ts';
import type { ValueType } from '../values/value-type.ts';

/** A stretch of a picture's own time: `from` is included, `to` is not. */
export interface Stretch {
  readonly from: Ticks;
  readonly to: Ticks;
}

/** How a picture moves: as a run of bitmaps, or as a Lottie, which has a pose for every instant. */
export type ImageTiming = FrameTiming | LottieTiming;

export interface FrameTiming {
  readonly kind: 'frames';
  readonly duration: Ticks;
  /** The instant at which each frame starts. */
  readonly starts: readonly Ticks[];
  /** How many times the file asks to be played; `Infinity` for no end. */
  readonly plays: number;
}

export interface LottieTiming {
  readonly kind: 'lottie';
  readonly duration: Ticks;
  readonly fps: number;
  /** The file's number for the frame at time 0. */
  readonly firstFrame: number;
  readonly markers: ReadonlyMap<string, Stretch>;
}

/** A rate of play. It has no values in between, since a position would then depend on every earlier rate. */
export const playSpeed: ValueType<number> = { ...numberIn(0.001, 1000), mix: undefined };

/** For ever, once, or a number of plays. */
export const looping = either(boolean, integerIn(1));

export const playsOf = (loop: boolean | number): number => (loop === true ? Infinity : loop || 1);

/** The frame at a time, counted from 0, with its fraction. */
export const lottieFrame = ({ fps }: LottieTiming, time: Ticks): number => (toMs(time) * fps) / 1000;
