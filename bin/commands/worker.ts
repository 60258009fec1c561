import type { Command } from 'commander';
import type { WorkerOptions } from '../../render/queue/options.ts';
import { parseSpan, parseTimeLimit } from '../amounts.ts';
import { Interruption } from '../interruption.ts';
import { commandLine } from '../scene-options.ts';

const EXAMPLES = `
Start one worker for every core or two. SIGTERM or Ctrl-C lets the job in hand finish; a second one stops at once.
KINORA_QUEUE_PASSWORD gives Redis's password without showing it in the list of processes.

Example:
  kinora worker --queue redis://queue.internal:6379 --root /mnt/shared`;

export function addWorker(program: Command): void {
  program
    .command('worker')
    .description('render the jobs that "render --queue" and "batch --queue" submit')
    .requiredOption('--queue <url>', 'the Redis server: redis://host:port')
    .requiredOption('--root <dir>', 'the folder that all machines share; only scenes under it are run')
    .option('--lease <time>', "how long after this worker's death its job goes to another (default: 30s)", parseSpan)
    .option('--time-limit <time>', 'how long a job may go without finishing a frame (default: 10m)', parseTimeLimit)
    .addHelpText('after', EXAMPLES)
    .action(work);
}

async function work(options: WorkerOptions): Promise<void> {
  const { runWorker } = await import('../../render/queue/worker.ts');
  const worker = await runWorker(options, commandLine());
  await nextSignal();
  const impatience = nextSignal().then((signal) => Promise.reject(new Interruption(signal)));
  await Promise.race([worker.close(), impatience]);
}

const nextSignal = (): Promise<'SIGINT' | 'SIGTERM'> =>
  new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => resolve(signal));
  });
