import { createHash } from 'node:crypto';
import type { RowJob } from '../batch/row-runner.ts';
import type { RendererIdentity } from '../golden/provenance.ts';
import type { Content } from './content.ts';
import type { FrameRange, RenderRecipe } from './ranges/index.ts';

/** Goes up whenever a worker could misread a job of the version before. */
export const JOB_FORMAT = 1;

/** Some frames of a render. */
export interface RangeTask {
  readonly kind: 'range';
  readonly recipe: RenderRecipe;
  readonly range: FrameRange;
}

/** One row of a batch. Its `output` starts in the job's folder. */
export interface RowTask {
  readonly kind: 'row';
  readonly options: RowJob['options'];
}

/** What goes through Redis, as JSON. Every path is a name under the shared root, with forward slashes. */
export interface Job {
  readonly format: typeof JOB_FORMAT;
  /** Kinora's version. */
  readonly engine: string;
  readonly renderer: RendererIdentity;
  readonly scene: string;
  /** Where the scene's asset paths start. */
  readonly baseDir: string;
  /** The scene, its imports and its assets. */
  readonly files: Content;
  /** Where the submitter will put the result. It keeps apart the folders of jobs that are otherwise the same. */
  readonly output: string;
  readonly task: RangeTask | RowTask;
}

/** A short name for some JSON. */
export const digest = (data: unknown): string =>
  createHash('sha256').update(JSON.stringify(data)).digest('hex').slice(0, 32);

/** The same for the same work, so that submitting it again adds nothing to the queue. */
export const idOf = (job: Job): string => `${job.task.kind}-${digest(job)}`;

/** The one folder that a worker writes in for a job. The ranges of a render share theirs. */
export function folderOf({ task, ...job }: Job): string {
  return `.kinora-queue/${digest([job, { ...task, range: undefined }])}`;
}
