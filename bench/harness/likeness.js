// Whether two contenders did the same work.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { FFMPEG, QUIET } from '../peers/encoder.js';

/** Averaging over blocks of this side forgives antialiasing and compression, but not a missing or misplaced thing. */
const BLOCK = 8;

/** In levels of 255. */
export const TOLERANCE = 40;

/** The mean colour of every block in every frame of a video, a picture or a pattern of pictures. */
export function blocksOf(file) {
  const filter = `format=gbrp,scale=iw/${BLOCK}:ih/${BLOCK}:flags=area`;
  return execFileSync(FFMPEG, [...QUIET, '-i', file, '-vf', filter, '-f', 'rawvideo', '-'], { maxBuffer: Infinity });
}

/** The most by which any block differs. Infinite when the sizes or the numbers of frames do. */
export function worstDifference(ours, theirs) {
  if (ours.length === 0 || ours.length !== theirs.length) return Infinity;
  return ours.reduce((worst, level, index) => Math.max(worst, Math.abs(level - theirs[index])), 0);
}

/** The settings that x264 writes into its stream. */
export function x264Settings(file) {
  const settings = /x264 - core .*? options: ([ -~]+)/.exec(readFileSync(file, 'latin1'))?.[1];
  if (!settings) throw new Error(`${file} does not hold x264's settings`);
  return settings;
}
