import { InputError } from '../../src/errors/errors.ts';
import { toMs, type Ticks } from '../../src/time/ticks.ts';
import type { FrameEncoding } from '../output/encodings.ts';
import { checkEncoder, chooseFormat, type FrameSink } from '../output/formats.ts';
import { drawInWorkers } from '../workers/pool.ts';
import { checkOptions, RENDER_CHECKS } from './check-options.ts';
import { frameRange, type FrameRange } from './frame-range.ts';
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

  const [take] = await Promise.all([Take.open(scene, options, caller), checkEncoder(format)]);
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

function* instantsOf({ first, end }: FrameRange, { rate }: Take): Generator<Ticks> {
  for (let frame = first; frame < end; frame++) yield rate.timeOf(frame);
}

async function* drawHere(take: Take, times: Iterable<Ticks>, encoding: FrameEncoding): AsyncGenerator<Uint8Array> {
  const camera = take.camera();
  try {
    for (const time of times) yield await camera.shootEncoded(time, encoding);
  } finally {
    camera.close();
  }
}

/** Writes each frame while the next is drawn. No write is under way once this has settled. */
async function pour(
  frames: AsyncIterable<Uint8Array>,
  sink: FrameSink,
  first: number,
  onWritten: (count: number) => void,
): Promise<void> {
  let count = 0;
  let writing = Promise.resolve();
  try {
    for await (const bytes of frames) {
      await writing;
      writing = sink.writeEncoded(bytes, first + count).then(() => onWritten(++count));
      // A failure is met at the next await, and is not unhandled until then.
      writing.catch(() => undefined);
    }
  } finally {
    await writing;
  }
}
