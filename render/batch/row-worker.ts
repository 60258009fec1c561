// The entry point of a process that renders a batch's rows.
import { packError } from '../workers/messages.ts';
import { LocalRunner } from './local-runner.ts';
import type { RowReply, RowRequest } from './process-runner.ts';

const send = (reply: RowReply): void => void process.send!(reply, () => undefined);

let runner: LocalRunner;

process.on('message', ({ source, job }: RowRequest) => {
  if (source) runner = new LocalRunner(source);
  runner.run(job, { warn: (message) => send({ kind: 'warning', message }) }).then(
    (outcome) => send({ kind: 'done', outcome }),
    (error: unknown) => send({ kind: 'failure', error: packError(error) }),
  );
});
// Exiting ends ffmpeg and deletes what was staged.
process.on('disconnect', () => process.exit());
// Ctrl-C reaches the whole process group. What it means is the parent's to decide.
process.on('SIGINT', () => undefined);
// Deep enough to reach from a check inside the engine back to the scene's own line.
Error.stackTraceLimit = 50;
