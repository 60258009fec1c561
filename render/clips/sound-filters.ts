import type { Streams } from './probe.ts';

/** Samples a second, of every mix. One is a whole number of ticks. */
export const SAMPLE_RATE = 48_000;

/**
 * ffmpeg's filters from a file's sound to stereo samples, of which the first is at the file's time 0: its first frame
 * if it has video. Gaps in the timestamps become silence, so that the sound keeps to the picture.
 */
export function soundFilters({ video, audio }: Streams): string[] {
  return [
    video ? `asetpts=PTS-(${video.origin.toFixed(9)})/TB` : 'asetpts=PTS-STARTPTS',
    `aresample=${SAMPLE_RATE}:min_comp=0.0001:min_hard_comp=0.02:first_pts=0`,
    // ffmpeg's own way from mono to stereo is 3 dB quieter.
    ...(audio?.isMono ? ['pan=stereo|c0=c0|c1=c0'] : []),
    'aformat=sample_fmts=flt:channel_layouts=stereo',
  ];
}
