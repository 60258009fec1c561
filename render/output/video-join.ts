import type { FrameRate } from '../../src/time/frame-rate.ts';
import { toMs } from '../../src/time/ticks.ts';
import type { SinkOptions, VideoParts } from './sink.ts';
import { startVideo, type VideoContainer } from './video-sink.ts';

/**
 * Copies silent videos end to end into one file, and adds the sound. `tagOptions` restore what a copy would lose.
 * ffmpeg runs in the parts' folder, since its list of files has no way to spell some paths.
 */
export async function joinVideo(
  options: SinkOptions,
  { folder, parts }: VideoParts,
  container: VideoContainer,
  tagOptions: readonly string[] = [],
): Promise<string[]> {
  const video = await startVideo(options, container, {
    folder,
    inputOptions: [
      // Without this, ffmpeg carries on past a damaged packet.
      ['-xerror'],
      ['-f', 'concat', '-safe', '0', '-auto_convert', '0', '-protocol_whitelist', 'pipe,file'],
    ].flat(),
    outputOptions: ['-c:v', 'copy', ...tagOptions],
  });
  try {
    await video.write(Buffer.from(listOf(parts, options.rate)));
    return await video.finish();
  } finally {
    await video.abort();
  }
}

/** ffmpeg adds up the durations, in microseconds. Instants are rounded rather than durations, so nothing drifts. */
function listOf(parts: VideoParts['parts'], rate: FrameRate): string {
  const microseconds = (frame: number): number => Math.round(toMs(rate.timeOf(frame)) * 1000);
  let list = 'ffconcat version 1.0\n';
  let start = 0;
  for (const { name, frameCount } of parts) {
    const duration = microseconds(start + frameCount) - microseconds(start);
    list += `file file:${name}\nduration ${(duration / 1e6).toFixed(6)}\n`;
    start += frameCount;
  }
  return list;
}
