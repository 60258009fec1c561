import { InputError } from '../../src/errors/errors.ts';
import { bt709, rawVideo } from './raw-video.ts';
import type { FrameSink, OutputFormat, SinkOptions } from './sink.ts';
import { joinVideo } from './video-join.ts';
import { openVideoSink, type VideoContainer } from './video-sink.ts';
import { evenUp } from './yuv420.ts';

const H265_MIN_SIDE = 16;

/** The index goes first, so that the file plays while it downloads. */
const CONTAINER: VideoContainer = {
  options: ['-f', 'mp4', '-movflags', '+faststart+write_colr'],
  sound: { encoder: 'aac', options: ['-b:a', '192k'] },
};

/** Encoders decode two frames ahead to reorder them, and give other timestamps to a video that is shorter than that. */
const JOINING = { leastFrames: 4, needsOneEncoder: true };
const HVC1 = ['-tag:v', 'hvc1'];

const MP4 = {
  name: 'MP4',
  extension: '.mp4',
  hasAlpha: false,
  hasSound: true,
  crfRange: [0, 51],
  presets: ['ultrafast', 'superfast', 'veryfast', 'faster', 'fast', 'medium', 'slow', 'slower', 'veryslow', 'placebo'],
} as const;

/** H.264 in MP4. */
export const mp4: OutputFormat = {
  ...MP4,
  codec: 'h264',
  encoder: 'libx264',
  joining: { ...JOINING, join: (options, parts) => joinVideo(options, parts, CONTAINER) },
  open: (options) => openMp4(options, 'H.264', ['-c:v', 'libx264', '-crf', String(options.crf ?? 18)]),
};

/** H.265 in MP4, tagged `hvc1`, without which Apple's players refuse it. */
export const mp4H265: OutputFormat = {
  ...MP4,
  codec: 'h265',
  encoder: 'libx265',
  joining: { ...JOINING, join: (options, parts) => joinVideo(options, parts, CONTAINER, HVC1) },
  async open(options) {
    const { size, crf = 20 } = options;
    if (evenUp(Math.min(size.width, size.height)) < H265_MIN_SIDE) {
      const expected = `at least ${H265_MIN_SIDE} pixels a side for H.265 (draw it larger, or use h264)`;
      throw new InputError(`the picture is ${size.width}x${size.height}, expected ${expected}`);
    }
    const quiet = ['-x265-params', 'log-level=error:info=0'];
    return openMp4(options, 'H.265', ['-c:v', 'libx265', '-crf', String(crf), ...HVC1, ...quiet]);
  },
};

function openMp4(options: SinkOptions, codecName: string, codecOptions: string[]): Promise<FrameSink> {
  const { size, preset = 'veryfast', note } = options;
  const [width, height] = [evenUp(size.width), evenUp(size.height)];
  const [drawn, padded] = [`${size.width}x${size.height}`, `${width}x${height}`];
  if (padded !== drawn)
    note?.(`${codecName} needs even sides, so ${drawn} is padded to ${padded} by repeating the edge`);
  return openVideoSink(options, {
    encoding: 'yuv420p',
    inputOptions: rawVideo('yuv420p', width, height),
    outputOptions: [...codecOptions, '-preset', preset, ...bt709('yuv420p')],
    container: CONTAINER,
  });
}
