import { copyFile, link, readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { PNG } from 'pngjs';
import { toMs } from '../../../src/time/ticks.ts';
import type { FrameRange } from '../../jobs/frame-range.ts';
import { survey } from '../../jobs/job-sound.ts';
import type { RenderResult } from '../../jobs/options.ts';
import { Take, type JobScene } from '../../jobs/take.ts';
import { explainWriteError } from '../../output/destination.ts';
import { chooseFormat, type OutputFormat, type SinkOptions } from '../../output/formats.ts';
import { FramePattern } from '../../output/frame-pattern.ts';
import { pngFrames } from '../../output/png-frames.ts';
import { Staging } from '../../output/staging.ts';
import type { RenderPlan } from './plan.ts';
import { checkRange, rangeName, videoName } from './range-folder.ts';
import { formatChoices, type RangeContext } from './recipe.ts';

/** A frame's absolute number, and its PNG file. */
type FrameFile = readonly [index: number, path: string];

/**
 * Makes `output`, whole or not at all, from a plan's ranges. Video is copied, and its sound mixed and encoded here; an
 * animated image is encoded here from PNG frames. The ranges stay, so it is safe to do again, also twice at once.
 */
export async function joinRanges(
  scene: JobScene,
  { recipe, ranges }: Pick<RenderPlan, 'recipe' | 'ranges'>,
  output: string,
  { folder, caller, baseDir, signal, onWarning }: RangeContext,
): Promise<RenderResult> {
  signal?.throwIfAborted();
  const choices = formatChoices(recipe.options);
  const format = chooseFormat(output, choices);
  for (const range of ranges) await checkRange(folder, range, output);

  const take = await Take.open(scene, { ...recipe.options, baseDir, onWarning }, caller);
  const { rate, size } = take;
  const frames = ranges.at(-1)!.end - ranges[0].first;
  const target: SinkOptions = { path: output, size, rate, frameCount: frames, ...choices, signal };
  try {
    let files: string[];
    if (format.joining) files = await joinVideos(take, format, folder, ranges, target);
    else if (format === pngFrames) files = await placeFrames(frameFiles(folder, ranges), target);
    else files = await encodeFrames(frameFiles(folder, ranges), format, target);
    return { files, frames, duration: toMs(rate.timeOf(frames)), ...size };
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  } finally {
    take.player.assets.close();
  }
}

async function joinVideos(
  take: Take,
  { joining, extension, hasSound }: OutputFormat,
  folder: string,
  ranges: readonly FrameRange[],
  target: SinkOptions,
): Promise<string[]> {
  const whole = { first: ranges[0].first, end: ranges.at(-1)!.end };
  const parts = ranges.map((range) => ({
    name: `${rangeName(range)}/${videoName(extension)}`,
    frameCount: range.end - range.first,
  }));
  const mixSound = await survey(take, whole, { hasSound, signal: target.signal });
  const mix = await mixSound?.();
  try {
    return await joining!.join({ ...target, audio: mix?.path }, { folder: resolve(folder), parts });
  } finally {
    mix?.remove();
  }
}

function* frameFiles(folder: string, ranges: readonly FrameRange[]): Generator<FrameFile> {
  for (const range of ranges) {
    for (let index = range.first; index < range.end; index++) {
      yield [index, join(folder, rangeName(range), `${index}.png`)];
    }
  }
}

/** Hard links move no bytes. Some disks have none, and none reaches another disk. */
async function placeFrames(frames: Iterable<FrameFile>, { path, signal }: SinkOptions): Promise<string[]> {
  const pattern = new FramePattern(path);
  const staging = new Staging(pattern.pathOf(0));
  try {
    for (const [index, file] of frames) {
      const staged = staging.reserve(pattern.pathOf(index));
      await link(file, staged).catch(() => copyFile(file, staged));
      signal?.throwIfAborted();
    }
    return staging.commit();
  } catch (error) {
    throw explainWriteError(path, error);
  } finally {
    staging.discard();
  }
}

async function encodeFrames(frames: Iterable<FrameFile>, format: OutputFormat, target: SinkOptions): Promise<string[]> {
  const sink = await format.open(target);
  try {
    for (const [index, file] of frames) await sink.write(PNG.sync.read(await readFile(file)), index);
    return await sink.finish();
  } catch (error) {
    await sink.abort();
    throw explainWriteError(target.path, error);
  }
}
