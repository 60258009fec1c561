import type { FrameRate } from '../../src/time/frame-rate.ts';
import { bt709, rawVideo } from './raw-video.ts';
import type { OutputFormat, SinkOptions } from './sink.ts';
import { joinVideo } from './video-join.ts';
import { openVideoSink, type VideoContainer } from './video-sink.ts';
import { evenUp } from './yuv420.ts';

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

async function containerFor({ audio }: SinkOptions): Promise<VideoContainer> {
  return {
    // Opus starts with a lead-in before time 0, and the picture must not be moved to make room for it.
    options: ['-f', 'webm', '-avoid_negative_ts', 'disabled'],
    sound: { encoder: 'libopus', options: ['-b:a', '160k'], shift: audio ? await opusShift() : 0 },
  };
}

/** WebM counts in milliseconds. A part that started between two would have its timestamps rounded twice. */
function framesInWholeMilliseconds({ numerator, denominator }: FrameRate): number {
  let frames = 1;
  while ((frames * denominator * 1000) % numerator !== 0) frames++;
  return frames;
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
  joining: {
    frameStep: framesInWholeMilliseconds,
    async join(options, parts) {
      const alpha = options.transparent ? ['-metadata:s:v:0', 'alpha_mode=1'] : [];
      return joinVideo(options, parts, await containerFor(options), ['-field_order', 'progressive', ...alpha]);
    },
  },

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
      ].flat(),
      container: await containerFor(options),
    });
  },
};
