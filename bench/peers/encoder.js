// ffmpeg as the peers and the floor run it: Kinora's default settings for an MP4.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { STAGE } from '../scenes/plan.js';

export const FFMPEG = process.env.FFMPEG_PATH || 'ffmpeg';
export const QUIET = ['-y', '-loglevel', 'error'];
export const BT709 = '-color_range tv -colorspace bt709 -color_primaries bt709 -color_trc bt709'.split(' ');
export const X264 = [
  ...'-c:v libx264 -preset veryfast -crf 18 -pix_fmt yuv420p -movflags +faststart'.split(' '),
  ...BT709,
];

/** The input options for bare frames. */
export const rawFrames = (pixelFormat) =>
  `-f rawvideo -pix_fmt ${pixelFormat} -video_size ${STAGE.width}x${STAGE.height} -framerate ${STAGE.fps}`.split(' ');

/** Starts ffmpeg. `write` waits only for the frame before, so the next one is drawn while this one is written. */
export function openEncoder(inputOptions, file) {
  const toBt709 = ['-vf', 'scale=out_color_matrix=bt709:out_range=tv'];
  const options = [...QUIET, ...inputOptions, '-i', 'pipe:0', ...toBt709, ...X264, file];
  const ffmpeg = spawn(FFMPEG, options, { stdio: ['pipe', 'inherit', 'inherit'] });
  const closed = once(ffmpeg, 'close');
  let written;
  return {
    async write(frame) {
      await written;
      written = new Promise((resolve) => ffmpeg.stdin.write(frame, resolve));
    },
    async finish() {
      ffmpeg.stdin.end();
      const [status] = await closed;
      if (status !== 0) throw new Error(`ffmpeg exited with status ${status}`);
    },
  };
}
