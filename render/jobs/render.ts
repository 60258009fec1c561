import { InputError } from '../../src/errors/errors.ts';
import { toMs } from '../../src/time/ticks.ts';
import { locateFfmpeg } from '../ffmpeg/find.ts';
import { chooseFormat, type FrameSink } from '../output/formats.ts';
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

  // Asking ffmpeg for its encoders would cost a second start. If it lacks this one, the first frames bring that out.
  if (format.encoder) locateFfmpeg();
  const take = await Take.open(scene, options, caller);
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
    throw signal?.aborted ? signal.reason : error;
  } finally {
    mix?.remove();
  }
}
