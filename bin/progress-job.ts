import type { JobOptions } from '../render/jobs/options.ts';
import { interruptibly } from './interruption.ts';

type Hooks = Pick<JobOptions, 'signal' | 'onProgress' | 'onWarning'>;

/** Runs a job that signals can abort, under a bar that counts `unit` on a terminal. Call `hideBar` before printing anything. */
export async function withProgress<T>(
  unit: 'frames' | 'rows',
  job: (hooks: Hooks, hideBar: () => void) => Promise<T>,
): Promise<T> {
  const { printWarning } = await import('../render/jobs/warnings.ts');
  const bar = process.stderr.isTTY ? new (await import('./progress-bar.ts')).ProgressBar(unit) : undefined;
  const hideBar = (): void => bar?.hide();
  return interruptibly((signal, protect) => {
    const hooks: Hooks = {
      signal,
      onProgress(progress) {
        protect();
        bar?.update(progress);
      },
      onWarning(message) {
        hideBar();
        printWarning(message);
      },
    };
    return job(hooks, hideBar).finally(hideBar);
  });
}
