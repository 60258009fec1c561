// The entry point of a process that renders a batch's rows.
import { answerParent } from '../workers/subprocess.ts';
import { LocalRunner } from './local-runner.ts';
import type { RowRequest } from './process-runner.ts';

let runner: LocalRunner;

answerParent(({ source, job }: RowRequest, warn: (message: string) => void) => {
  if (source) runner = new LocalRunner(source);
  return runner.run(job, { warn });
});
