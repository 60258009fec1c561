import type { OutputFormat } from './sink.ts';
import { openVideoSink } from './video-sink.ts';
import { evenUp } from './yuv.ts';

/** What `encodeYuv420` makes. It is declared on both sides, or newer ffmpegs would convert from a guess. */
const BT709 = [
  ['-pix_fmt', 'yuv420p'],
  ['-color_range', 'tv'],
  ['-colorspace', 'bt709'],
  ['-color_primaries', 'bt709'],
  ['-color_trc', 'bt709'],
  ['-chroma_sample_location', 'center'],
].flat();

/** H.264 in MP4, with its index first so that it plays while it downloads. */
export const mp4: OutputFormat = {
  name: 'MP4',
  extension: '.mp4',
  hasAlpha: false,
  hasSound: true,
  crfRange: [0, 51],
  presets: ['ultrafast', 'superfast', 'veryfast', 'faster', 'fast', 'medium', 'slow', 'slower', 'veryslow', 'placebo'],

  open(options) {
    const { size, crf = 18, preset = 'veryfast', note } = options;
    const drawn = `${size.width}x${size.height}`;
    const padded = `${evenUp(size.width)}x${evenUp(size.height)}`;
    if (padded !== drawn) note?.(`H.264 needs even sides, so ${drawn} is padded to ${padded} by repeating the edge`);
    return openVideoSink(options, {
      encoding: 'yuv420p',
      inputOptions: ['-f', 'rawvideo', '-video_size', padded, ...BT709],
      audioOptions: ['-c:a', 'aac', '-b:a', '192k'],
      outputOptions: [
        ['-c:v', 'libx264', '-preset', preset, '-crf', String(crf)],
        BT709,
        ['-f', 'mp4', '-movflags', '+faststart+write_colr'],
      ].flat(),
    });
  },
};
