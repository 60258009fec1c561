import { join } from 'node:path';
import { ffmpegVersion } from '../../ffmpeg/version.ts';
import type { FrameRange } from '../../jobs/frame-range.ts';
import { drawHere, instantsOf, pour } from '../../jobs/frame-stream.ts';
import { Take, type JobScene } from '../../jobs/take.ts';
import { formatOf } from '../../output/formats.ts';
import { pngFrames } from '../../output/png-frames.ts';
import { Refusal } from '../failure.ts';
import { isRangeDone, publishRange, videoName } from './range-folder.ts';
import { formatChoices, type RangeContext, type RenderRecipe } from './recipe.ts';

/**
 * Renders one range of a plan, without sound, into `context.folder`, where it appears whole or not at all. Any number
 * of workers may do so at once. Gives false, having done nothing, if the range was there already.
 */
export async function renderRange(
  scene: JobScene,
  recipe: RenderRecipe,
  range: FrameRange,
  { folder, caller, baseDir, signal, onProgress, onWarning }: RangeContext,
): Promise<boolean> {
  signal?.throwIfAborted();
  if (isRangeDone(folder, range)) return false;
  const choices = formatChoices(recipe.options);
  const format = formatOf(videoName(recipe.extension), choices);
  await checkFfmpeg(recipe);

  const take = await Take.open(scene, { ...recipe.options, baseDir, onWarning }, caller);
  const total = range.end - range.first;
  const settings = { size: take.size, rate: take.rate, frameCount: total, ...choices, signal };
  try {
    await publishRange(folder, range, async (draft) => {
      const sink = await (format.joining
        ? format.open({ ...settings, path: join(draft, videoName(format.extension)) })
        : pngFrames.open({ ...settings, path: join(draft.replaceAll('%', '%%'), '%d.png') }));
      try {
        onProgress?.({ done: 0, total });
        const frames = drawHere(take, instantsOf(range, take), sink.encoding);
        await pour(frames, sink, range.first, (done) => onProgress?.({ done, total }));
        await sink.finish();
      } finally {
        await sink.abort();
      }
    });
    return true;
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  } finally {
    take.player.assets.close();
  }
}

async function checkFfmpeg({ ffmpeg: expected, extension }: RenderRecipe): Promise<void> {
  if (expected === undefined) return;
  const found = await ffmpegVersion();
  if (found === expected) return;
  const why = `the ranges of one ${extension} file must come from one encoder`;
  const fix = 'install the same ffmpeg on every machine, or set FFMPEG_PATH';
  throw new Refusal(`this machine has ffmpeg ${found}, expected the submitter's ${expected}: ${why} (${fix})`);
}
