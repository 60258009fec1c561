import { normalize, sep } from 'node:path';
import type { ParamSpecs } from '../../src/scene/params.ts';
import { wantsStills } from '../batch/options.ts';
import type { RowContext, RowJob, RowOutcome, RowRunner } from '../batch/row-runner.ts';
import type { Caller } from '../jobs/caller.ts';
import { frameRange } from '../jobs/frame-range.ts';
import { survey } from '../jobs/job-sound.ts';
import type { StillOptions } from '../jobs/options.ts';
import { Take } from '../jobs/take.ts';
import type { SceneSource } from '../scenes/source.ts';
import type { Job } from './job.ts';
import { collectRow, isRowDone } from './row-folder.ts';
import type { Submission } from './submission.ts';

/** Has workers render rows, any number at once. */
export class QueueRunner implements RowRunner {
  readonly #submission: Submission;
  readonly #source: SceneSource;
  readonly #specs: ParamSpecs;
  /** Rows are surveyed in turn, so that thousands of scenes are not open at once. */
  #surveyed: Promise<unknown> = Promise.resolve();

  constructor(submission: Submission, source: SceneSource, specs: ParamSpecs) {
    this.#submission = submission;
    this.#source = source;
    this.#specs = specs;
  }

  async run({ options: given, optionPrefix }: RowJob, context: RowContext): Promise<RowOutcome> {
    const submission = this.#submission;
    const source = this.#source;
    const params = submission.portable(given.params ?? {}, this.#specs, source);
    const surveying = this.#surveyed.then(() =>
      assetsOf(source, { options: { ...given, params }, optionPrefix }, context),
    );
    this.#surveyed = surveying.catch(() => undefined);
    const assets = await surveying;

    const [destination, output] = splitOutput(given.output);
    const inOrder = Object.entries({ ...given, params, output }).sort(([a], [b]) => (a < b ? -1 : 1));
    const job: Job = {
      ...(await submission.describe(source, [...source.files, ...assets], given.output)),
      task: { kind: 'row', options: Object.fromEntries(inOrder) as RowJob['options'] },
    };
    const folder = submission.claim(job);
    await submission.run({ job, isFinished: () => isRowDone(folder) });
    const files = await collectRow(folder, destination);
    await submission.clear(job);
    return { files, assets };
  }

  /** The connection is the submission's. */
  async close(): Promise<void> {}
}

/** Plays a row's scene as far as it will be drawn, without pixels, to learn which files it reads. */
async function assetsOf(
  source: SceneSource,
  { options, optionPrefix }: RowJob,
  { warn, signal }: RowContext,
): Promise<string[]> {
  signal?.throwIfAborted();
  const caller: Caller = { optionPrefix, paramTexts: {} };
  const take = await Take.open(source, { ...options, onWarning: warn }, caller);
  try {
    if (wantsStills(options)) {
      const { at = 'end' } = options as StillOptions;
      await take.player.survey(Math.max(...(await take.resolveAll([at].flat()))));
    } else await survey(take, await frameRange(take, options, caller), { signal });
    return [...take.player.assets.files];
  } finally {
    take.player.assets.close();
  }
}

/** Parts an output into the folder that all its files are under, and the rest, in which a worker fills placeholders. */
function splitOutput(output: string): [folder: string, rest: string] {
  const steps = normalize(output).split(sep);
  const cut = steps.findIndex((step, index) => /%|\{time\}/.test(step) || index === steps.length - 1);
  return [cut === 0 ? '.' : steps.slice(0, cut).join(sep) + sep, steps.slice(cut).join('/')];
}
