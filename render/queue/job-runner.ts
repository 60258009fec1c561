import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { wantsStills } from '../batch/options.ts';
import { identifyRenderer } from '../golden/identity.ts';
import type { RendererIdentity } from '../golden/provenance.ts';
import { PROGRAM, type Caller } from '../jobs/caller.ts';
import type { JobOptions, Progress, StillOptions } from '../jobs/options.ts';
import { runRender } from '../jobs/render.ts';
import { runStill } from '../jobs/still.ts';
import { Rasteriser } from '../raster/rasteriser.ts';
import { readScene, type SceneSource } from '../scenes/source.ts';
import { checkAlike, readJob } from './check-job.ts';
import { ContentReader, stampOf } from './content.ts';
import { Refusal } from './failure.ts';
import { folderOf, type Job, type RowTask } from './job.ts';
import { isRangeDone, renderRange } from './ranges/index.ts';
import { isRowDone, publishRow } from './row-folder.ts';
import type { SharedRoot } from './shared-root.ts';

/** Who hears how a job goes. */
export type JobListeners = Required<Pick<JobOptions, 'onProgress' | 'onWarning'>>;

/** Checks and renders jobs in this process, one at a time. They share a GL context, and the last compiled scene. */
export class JobRunner {
  readonly #root: SharedRoot;
  readonly #content: ContentReader;
  #renderer: RendererIdentity | undefined;
  #rasteriser: Rasteriser | undefined;
  #last: { key: string; source: SceneSource } | undefined;

  constructor(root: SharedRoot) {
    this.#root = root;
    this.#content = new ContentReader(root);
  }

  /** Gives false if the job's result was there already. */
  async run(data: unknown, listeners: JobListeners): Promise<boolean> {
    const job = readJob(data);
    checkAlike(job, (this.#renderer ??= await identifyRenderer()));
    const { task } = job;
    const checkUnchanged = await this.#checkContent(job);
    const folder = this.#root.pathOf(folderOf(job));
    if (!existsSync(folder)) {
      throw new Refusal(`there is no ${folderOf(job)} under ${this.#root.path} (is that the submitter's root?)`);
    }
    if (task.kind === 'range' ? isRangeDone(folder, task.range) : isRowDone(folder)) return false;

    const source = await this.#read(job);
    const caller = { ...PROGRAM, rasteriser: (this.#rasteriser ??= await Rasteriser.create()) };
    const onProgress = (progress: Progress): void => {
      // The last frame is drawn and nothing is published yet.
      if (progress.done === progress.total) checkUnchanged();
      listeners.onProgress(progress);
    };
    const heard = { ...listeners, onProgress };
    try {
      if (task.kind === 'range')
        return await renderRange(source, task.recipe, task.range, { folder, caller, ...heard });
      await publishRow(folder, (draft) => renderRow(source, task, draft, heard, caller));
      return true;
    } catch (error) {
      // A draw that was cut short may have left GL in any state.
      this.#rasteriser.dispose();
      this.#rasteriser = undefined;
      throw error;
    }
  }

  /** Refuses content that is not the submitter's. The function that it gives refuses any change since. */
  async #checkContent({ files }: Job): Promise<() => void> {
    const names = Object.keys(files);
    const stamps = (): (string | undefined)[] => names.map((name) => stampOf(this.#root.pathOf(name)));
    const before = stamps();
    const changed = await this.#content.changed(files);
    if (changed.length > 0) throw contentDiffers(changed);
    return () => {
      const now = stamps();
      const touched = names.filter((_, index) => now[index] !== before[index]);
      if (touched.length > 0) throw contentDiffers(touched);
    };
  }

  async #read({ scene, baseDir, files }: Job): Promise<SceneSource> {
    const root = this.#root;
    const keyOf = (paths: readonly string[]): string =>
      JSON.stringify([scene, baseDir, paths.map((path) => files[root.nameOf(path)])]);
    if (this.#last && this.#last.key === keyOf(this.#last.source.files)) return this.#last.source;
    const read = await readScene(root.pathOf(scene), root.pathOf(baseDir), new ImportsUnder(root));
    const strangers = read.files.map((path) => root.nameOf(path)).filter((name) => !files[name]);
    if (strangers.length > 0) throw contentDiffers(strangers);
    // A file that changed while it was compiled must not be remembered under the job's digest.
    const changed = await this.#content.changed(files);
    if (changed.length > 0) throw contentDiffers(changed);
    this.#last = { key: keyOf(read.files), source: { ...read, root: root.path } };
    return this.#last.source;
  }
}

/** The compiler adds each file to its set before it reads it, so this set keeps it from reading outside the root. */
class ImportsUnder extends Set<string> {
  readonly #root: SharedRoot;

  constructor(root: SharedRoot) {
    super();
    this.#root = root;
  }

  override add(path: string): this {
    this.#root.nameOf(path);
    return super.add(path);
  }
}

function contentDiffers(names: readonly string[]): Refusal {
  const fix = 'leave the files as they are until the job ends, and submit it again';
  return new Refusal(`the content of ${names.join(', ')} differs from the submitter's (${fix})`);
}

async function renderRow(
  source: SceneSource,
  { options }: RowTask,
  draft: string,
  listeners: JobListeners,
  caller: Caller,
): Promise<readonly string[]> {
  const isStill = wantsStills(options);
  const isPattern = !isStill && /\.png$/i.test(options.output);
  const output = join(isPattern ? draft.replaceAll('%', '%%') : draft, options.output);
  const job = { ...options, ...listeners, output };
  return isStill
    ? [...new Set(await runStill(source, job as StillOptions, caller))]
    : (await runRender(source, job, caller)).files;
}
