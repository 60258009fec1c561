import { declaredParams } from '../batch/declared-params.ts';
import type { Caller } from '../jobs/caller.ts';
import { checkOptions, RENDER_CHECKS } from '../jobs/check-options.ts';
import type { RenderResult } from '../jobs/options.ts';
import { readScene } from '../scenes/source.ts';
import { typedParams } from '../scenes/typed-params.ts';
import { MAX_IN_FLIGHT } from './dispatcher.ts';
import type { Job, RangeTask } from './job.ts';
import type { QueueRenderOptions } from './options.ts';
import { isRangeDone, joinRanges, planRender } from './ranges/index.ts';
import { Submission } from './submission.ts';

type RangeJob = Job & { readonly task: RangeTask };

/** Has a queue's workers render the ranges that are not in the shared folder yet, and joins them here. */
export async function submitRender(
  scene: string | URL,
  options: QueueRenderOptions,
  given: Caller,
): Promise<RenderResult> {
  const submission = new Submission(scene, options, given);
  const { queue: _queue, root: _root, rangeFrames, ...local } = options;
  checkOptions(local, RENDER_CHECKS, given);
  const { output, seed = 0, signal, onProgress } = local;
  const { warn: onWarning } = submission;
  submission.root.nameOf(output);

  const source = submission.confine(await readScene(scene, local.baseDir));
  const specs = await declaredParams(source, seed, onWarning);
  const typed = { ...local.params, ...typedParams(specs, given.paramTexts, given.paramFolder) };
  const params = submission.portable(typed, specs, source);
  const caller = { ...given, paramTexts: {} };
  const plan = await planRender(source, { ...local, params, rangeFrames, onWarning }, caller);
  const common = await submission.describe(source, plan.files, output);
  const jobs = plan.ranges.map((range): RangeJob => ({
    ...common,
    task: { kind: 'range', recipe: plan.recipe, range },
  }));

  try {
    const folder = submission.claim(jobs[0]);
    await runRanges(jobs, folder, submission, (done) => onProgress?.({ done, total: plan.frames }));
    // The sound is mixed from the files as they are now.
    await submission.checkUnchanged(common);
    const result = await joinRanges(source, plan, output, { folder, caller, signal, onWarning });
    await submission.clear(jobs[0]);
    return result;
  } finally {
    await submission.close();
  }
}

/** The first failure withdraws the other jobs. `onDone` hears a count of frames that never goes down. */
async function runRanges(
  jobs: readonly RangeJob[],
  folder: string,
  submission: Submission,
  onDone: (frames: number) => void,
): Promise<void> {
  const lengthOf = ({ task: { range } }: RangeJob): number => range.end - range.first;
  const missing = jobs.filter(({ task }) => !isRangeDone(folder, task.range));
  const framesIn = (some: readonly RangeJob[]): number => some.reduce((sum, job) => sum + lengthOf(job), 0);
  let done = framesIn(jobs) - framesIn(missing);
  onDone(done);

  async function runOne(job: RangeJob): Promise<void> {
    let counted = 0;
    const count = (frames: number): void => {
      if (frames <= counted) return;
      done += frames - counted;
      counted = frames;
      onDone(done);
    };
    const onFrames = (frames: number): void => count(Math.min(frames, lengthOf(job) - 1));
    await submission.run({ job, isFinished: () => isRangeDone(folder, job.task.range), onFrames });
    count(lengthOf(job));
  }

  const waiting = missing.values();
  const lanes = missing.slice(0, MAX_IN_FLIGHT).map(async () => {
    try {
      for (const job of waiting) await runOne(job);
    } catch (error) {
      submission.stop(error);
      throw error;
    }
  });
  await Promise.allSettled(lanes);
  await Promise.all(lanes);
}
