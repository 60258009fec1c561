import { InputError } from '../../src/errors/errors.ts';
import { toMs } from '../../src/time/ticks.ts';
import { checkEncoder, chooseFormat, type FrameSink } from '../output/formats.ts';
import { drawInWorkers } from '../workers/pool.ts';
import { checkOptions, RENDER_CHECKS } from './check-options.ts';
import { frameRange } from './frame-range.ts';
import { drawHere, instantsOf, pour } from './frame-stream.ts';
import { survey } from './job-sound.ts';
import type { Caller } from './caller.ts';
import type { RenderOptions, RenderResult } from './options.ts';
import { Take, type JobScene } from './take.ts';

/** Renders a range of a scene's frames into the format that the output's name asks for. */
export async function runRender(scene: JobScene, options: RenderOptions, caller: Caller): Promise<RenderResult> {
  checkOptions(options, RENDER_CHECKS, caller);
  const { output, workers = 1, transparent, crf, preset, codec, quality, loop, onProgress, signal } = options;
  const choices = { transparent, crf, preset, codec, quality, loop };
  const format = chooseFormat(output, choices);
  signal?.throwIfAborted();

  // Asking ffmpeg for its encoders takes as long as starting it. Few builds lack x264, so that waits for a failure.
  const checksLater = format.encoder === 'libx264';
  const [take] = await Promise.all([Take.open(scene, options, caller), checksLater ? undefined : checkEncoder(format)]);
  if (workers > 1 && take.player.source.kind === 'object') {
    throw new InputError(
      `workers is ${workers}, but other processes cannot share a scene object: give the scene's path`,
    );
  }
  const { rate, size, warn } = take;
  const range = await frameRange(take, options, caller);
  const total = range.end - range.first;
  const mixSound = await survey(take, range, { hasSound: format.hasSound, signal });
  onProgress?.({ done: 0, total });
  signal?.throwIfAborted();

  const mix = await mixSound?.();
  let sink: FrameSink | undefined;
  try {
    sink = await format.open({
      path: output,
      size,
      rate,
      frameCount: total,
      ...choices,
      audio: mix?.path,
      signal,
      note: warn,
    });
    const { encoding } = sink;
    const { source, settings } = take.player;
    const times = instantsOf(range, take);
    const count = Math.min(workers, total);
    const frames =
      count > 1
        ? drawInWorkers({ source, settings, size, encoding }, times, { count, warn, signal })
        : drawHere(take, times, encoding);
    await pour(frames, sink, range.first, (done) => onProgress?.({ done, total }));
    return { files: await sink.finish(), frames: total, duration: toMs(rate.timeOf(total)), ...size };
  } catch (error) {
    await sink?.abort();
    signal?.throwIfAborted();
    if (checksLater && !(error instanceof InputError)) await checkEncoder(format);
    throw error;
  } finally {
    mix?.remove();
  }
}
