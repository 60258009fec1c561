import type { BatchRow } from '../batch/options.ts';
import { PROGRAM } from '../jobs/caller.ts';
import type { RenderResult } from '../jobs/options.ts';
import type { QueueBatchOptions, QueueRenderOptions, QueueWorker, WorkerOptions } from './options.ts';

export { InputError, KinoraError } from '../../src/errors/errors.ts';
export type { QueueOptions } from './options.ts';
export type { BatchRow, QueueBatchOptions, QueueRenderOptions, QueueWorker, RenderResult, WorkerOptions };

/** As `render` of `kinora/render`, with the frames drawn by a queue's workers. Called again, it goes on where it stopped. */
export async function render(scene: string | URL, options: QueueRenderOptions): Promise<RenderResult> {
  return (await import('./submit-render.ts')).submitRender(scene, options, PROGRAM);
}

/** As `batch` of `kinora/render`, with each row rendered by one of a queue's workers. */
export async function batch(scene: string | URL, options: QueueBatchOptions): Promise<BatchRow[]> {
  return (await import('./submit-batch.ts')).submitBatch(scene, options, PROGRAM);
}

/** Starts a worker, which renders a queue's jobs one at a time in a child process. Close it afterwards. */
export async function startWorker(options: WorkerOptions): Promise<QueueWorker> {
  return (await import('./worker.ts')).runWorker(options, PROGRAM);
}
