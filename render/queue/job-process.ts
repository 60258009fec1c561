// The entry point of the process in which a worker renders. Its argument is the shared root.
import { reasonOf, Refusal } from './failure.ts';
import { JobRunner } from './job-runner.ts';
import type { JobReply, JobRequest } from './job-sandbox.ts';
import { SharedRoot } from './shared-root.ts';

const send = (reply: JobReply): void => void process.send!(reply, () => undefined);

const runner = new JobRunner(new SharedRoot(process.argv[2]));

process.on('message', ({ data }: JobRequest) => {
  runner
    .run(data, {
      onProgress: ({ done }) => send({ kind: 'progress', frames: done }),
      onWarning: (message) => send({ kind: 'warning', message }),
    })
    .then(
      (isNew) => send({ kind: 'done', isNew }),
      (error: unknown) => send({ kind: 'failure', reason: reasonOf(error), isRefusal: error instanceof Refusal }),
    );
});
// Exiting ends ffmpeg and deletes what was staged.
process.on('disconnect', () => process.exit());
// A signal to the whole process group reaches this process too. What it means is the parent's to decide.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
// Deep enough to reach from a check inside the engine back to the scene's own line.
Error.stackTraceLimit = 50;
