import { runBatch } from '../batch/batch.ts';
import type { BatchRow } from '../batch/options.ts';
import type { Caller } from '../jobs/caller.ts';
import { MAX_IN_FLIGHT } from './dispatcher.ts';
import type { QueueBatchOptions } from './options.ts';
import { QueueRunner } from './queue-runner.ts';
import { Submission } from './submission.ts';

/** A batch whose rows are jobs on a queue. */
export async function submitBatch(
  scene: string | URL,
  options: QueueBatchOptions,
  caller: Caller,
): Promise<BatchRow[]> {
  const submission = new Submission(scene, options, caller);
  const { queue: _queue, root: _root, ...local } = options;
  try {
    return await runBatch(scene, { ...local, onWarning: submission.warn }, caller, async (source, specs, rows) => {
      const runner = new QueueRunner(submission, submission.confine(source), specs);
      for (const { output } of rows) submission.root.nameOf(output);
      if (!local.dryRun) await submission.connect();
      return rows.slice(0, MAX_IN_FLIGHT).map(() => runner);
    });
  } finally {
    await submission.close();
  }
}
