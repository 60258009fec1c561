// The entry point of the process in which a worker renders.
import { answerParent } from '../workers/subprocess.ts';
import { reasonOf, Refusal } from './failure.ts';
import { JobRunner } from './job-runner.ts';
import type { JobEnd, JobNews, JobRequest } from './job-sandbox.ts';
import { SharedRoot } from './shared-root.ts';

let runner: JobRunner | undefined;

answerParent<JobRequest, JobEnd, JobNews>(async ({ root, data }, tell) => {
  try {
    const isNew = await (runner ??= new JobRunner(new SharedRoot(root))).run(data, {
      onProgress: ({ done }) => tell({ kind: 'progress', frames: done }),
      onWarning: (message) => tell({ kind: 'warning', message }),
    });
    return { kind: 'done', isNew };
  } catch (error) {
    return { kind: error instanceof Refusal ? 'refusal' : 'failure', reason: reasonOf(error) };
  }
});
// A supervisor may signal the whole process group, and the worker is to finish the job in hand.
process.on('SIGTERM', () => undefined);
