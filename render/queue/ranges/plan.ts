import type { Caller } from '../../jobs/caller.ts';
import { checkOptions, RENDER_CHECKS, wholeNumber } from '../../jobs/check-options.ts';
import { frameRange, type FrameRange } from '../../jobs/frame-range.ts';
import { survey } from '../../jobs/job-sound.ts';
import type { RenderOptions } from '../../jobs/options.ts';
import { Take, type JobScene } from '../../jobs/take.ts';
import { ffmpegVersion } from '../../ffmpeg/version.ts';
import { checkEncoder, chooseFormat } from '../../output/formats.ts';
import { formatChoices, type RenderRecipe } from './recipe.ts';
import { splitFrames } from './split.ts';

/** The options of `planRender`. */
export interface PlanOptions extends RenderOptions {
  /** About how many frames make a range; a format may need more. Default: two seconds' worth, and at least 30. */
  rangeFrames?: number;
}

/** A render that has been checked and cut into ranges. Plain data. */
export interface RenderPlan {
  readonly recipe: RenderRecipe;
  /** In order, with no gaps: at least one. */
  readonly ranges: readonly FrameRange[];
  /** How many frames they hold in all. */
  readonly frames: number;
  /** The sorted absolute paths of the scene, its imports and its assets, also those that were asked for and missing. */
  readonly files: readonly string[];
}

const PLAN_CHECKS = { ...RENDER_CHECKS, rangeFrames: wholeNumber(1, 1_000_000) };

/** Finds every fault that a local render finds before its first frame. It draws nothing, and leaves no file. */
export async function planRender(scene: JobScene, options: PlanOptions, caller: Caller): Promise<RenderPlan> {
  checkOptions(options, PLAN_CHECKS, caller);
  const { output, signal, params, seed, fps, duration, width, scale, motionBlur } = options;
  const choices = formatChoices(options);
  const format = chooseFormat(output, choices);
  signal?.throwIfAborted();
  await checkEncoder(format);

  const take = await Take.open(scene, options, caller);
  const { player, rate, size, warn } = take;
  try {
    const whole = await frameRange(take, options, caller);
    const frames = whole.end - whole.first;
    await survey(take, whole, { hasSound: format.hasSound, signal });
    // A format objects to a size or a name when it is opened, and it should do so before any machine starts work.
    await (await format.open({ path: output, size, rate, frameCount: frames, ...choices, signal, note: warn })).abort();
    return {
      recipe: {
        options: { params, seed, fps, duration, width, scale, motionBlur, ...choices },
        extension: format.extension,
        ffmpeg: format.joining?.needsOneEncoder ? await ffmpegVersion() : undefined,
      },
      ranges: splitFrames(whole, rate, format, options.rangeFrames),
      frames,
      files: [...new Set([...player.source.files, ...player.assets.files])].sort(),
    };
  } finally {
    player.assets.close();
  }
}
