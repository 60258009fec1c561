import { bt709, rawVideo } from './raw-video.ts';
import type { OutputFormat } from './sink.ts';
import { joinVideo } from './video-join.ts';
import { openVideoSink, type VideoContainer } from './video-sink.ts';

const CONTAINER: VideoContainer = {
  options: ['-f', 'mov', '-movflags', '+write_colr'],
  sound: { encoder: 'pcm_s24le', options: [] },
};

/** ProRes 4444 in QuickTime, for editors, with straight alpha when it is asked for. */
export const prores: OutputFormat = {
  name: 'ProRes',
  extension: '.mov',
  codec: 'prores',
  encoder: 'prores_ks',
  hasAlpha: true,
  hasSound: true,
  joining: { join: (options, parts) => joinVideo(options, parts, CONTAINER) },

  open(options) {
    const { size, transparent } = options;
    const encoding = transparent ? 'yuva444p10le' : 'yuv444p10le';
    return openVideoSink(options, {
      encoding,
      inputOptions: rawVideo(encoding, size.width, size.height),
      outputOptions: [
        // A fixed quantiser spares the encoder a search for one in every slice.
        ['-c:v', 'prores_ks', '-profile:v', '4', '-qscale:v', '4', '-vendor', 'apl0'],
        // The encoder copies the tags in each frame's header from the frame, not from the options.
        ['-vf', 'setparams=range=tv:color_primaries=bt709:color_trc=bt709:colorspace=bt709'],
        bt709(encoding),
      ].flat(),
      container: CONTAINER,
    });
  },
};
