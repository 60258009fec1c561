import { bt709, rawVideo } from './raw-video.ts';
import type { OutputFormat } from './sink.ts';
import { openVideoSink } from './video-sink.ts';
import { evenUp } from './yuv.ts';

/** libvpx's deadline and speed, under the names that MP4's presets have. */
const PRESETS: Record<string, readonly [string, number]> = {
  ultrafast: ['realtime', 8],
  veryfast: ['good', 5],
  fast: ['good', 3],
  medium: ['good', 2],
  slow: ['good', 1],
  veryslow: ['good', 0],
};

/** In samples: what libopus puts before the sound, and players skip. */
const OPUS_LEAD_IN = 312;

/** Players take the lead-in off every timestamp, and ffmpeg before 6.0 (libavformat 60) does not add it first. */
async function opusShift(): Promise<number> {
  const { askFfmpeg, locateFfmpeg } = await import('../ffmpeg/find.ts');
  const major = Number(/^libavformat +(\d+)/m.exec(await askFfmpeg(locateFfmpeg(), '-version'))?.[1]);
  return major < 60 ? OPUS_LEAD_IN : 0;
}

/** VP9 in WebM, with straight alpha when it is asked for. */
export const webm: OutputFormat = {
  name: 'WebM',
  extension: '.webm',
  codec: 'vp9',
  encoder: 'libvpx-vp9',
  hasAlpha: true,
  hasSound: true,
  crfRange: [0, 63],
  presets: Object.keys(PRESETS),

  async open(options) {
    const { size, transparent, crf = 24, preset = 'veryfast' } = options;
    const encoding = transparent ? 'yuva420p' : 'yuv420p';
    const [deadline, speed] = PRESETS[preset];
    return openVideoSink(options, {
      encoding,
      inputOptions: rawVideo(encoding, evenUp(size.width), evenUp(size.height)),
      outputOptions: [
        // VP9 takes odd sides, so the padding comes off again.
        ['-vf', `crop=${size.width}:${size.height}:0:0:exact=1`],
        ['-c:v', 'libvpx-vp9', '-crf', String(Math.round(crf)), '-b:v', '0'],
        ['-deadline', deadline, '-cpu-used', String(speed), '-row-mt', '1'],
        // Alpha is a second stream, whose frames must pair with the first's: a hidden frame would not.
        transparent ? ['-auto-alt-ref', '0'] : [],
        bt709(encoding),
        // Opus starts with a lead-in before time 0, and the picture must not be moved to make room for it.
        ['-f', 'webm', '-avoid_negative_ts', 'disabled'],
      ].flat(),
      sound: { encoder: 'libopus', options: ['-b:a', '160k'], shift: options.audio ? await opusShift() : 0 },
    });
  },
};
