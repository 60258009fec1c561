import { hostname } from 'node:os';
import type { Job as QueuedJob } from 'bullmq';
import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import { identifyRenderer } from '../golden/identity.ts';
import type { Caller } from '../jobs/caller.ts';
import { parseAddress } from './address.ts';
import { JobSandbox } from './job-sandbox.ts';
import type { Job } from './job.ts';
import type { QueueWorker, WorkerOptions } from './options.ts';
import { briefly, connect, QUEUE_NAME } from './redis.ts';
import { SharedRoot } from './shared-root.ts';

/** How many of its workers a job may outlive. More would let one job that kills machines take down a fleet. */
const MAX_LOST_WORKERS = 3;
/** In milliseconds. Every submitter hears every report, so there are few. */
const PROGRESS_INTERVAL = 500;
const MAX_SECONDS = 86_400;

type Log = (line: string) => void;

/** Connects to a queue and renders its jobs, one at a time, until it is closed. */
export async function runWorker(
  options: WorkerOptions,
  { optionPrefix }: Pick<Caller, 'optionPrefix'>,
): Promise<QueueWorker> {
  const { lease = 30, timeLimit = 600, onLog: log = printLine } = options;
  const address = parseAddress(options.queue, `${optionPrefix}queue`);
  const root = new SharedRoot(options.root, `${optionPrefix}root`);
  checkSeconds(lease, `${optionPrefix}lease`);
  checkSeconds(timeLimit, optionPrefix ? '--time-limit' : 'timeLimit');
  // A machine that cannot draw says so now, and does not fail the jobs of others.
  const renderer = await identifyRenderer();

  const { bullmq, connection, queue } = await connect(address, log);
  const sandbox = new JobSandbox(root.path, timeLimit);
  let inHand: Promise<unknown> = Promise.resolve();
  const worker = new bullmq.Worker(QUEUE_NAME, (job) => (inHand = attempt(job, sandbox, log)), {
    connection,
    lockDuration: Math.round(lease * 1000),
    stalledInterval: Math.round(lease * 500),
    maxStalledCount: MAX_LOST_WORKERS,
    runRetryDelay: 1000,
  });
  worker.on('error', (error: NodeJS.ErrnoException) => {
    // An outage is reported once, and not for each try to reconnect.
    if (!error.syscall && error.code !== 'ECONNREFUSED') log(`Redis: ${error.message}`);
  });
  await worker.waitUntilReady();
  log(`ready for jobs from ${address.label} under ${root.path}, drawing with ${renderer['GL driver']}`);

  let closing: Promise<void> | undefined;
  async function close(): Promise<void> {
    const closed = worker.close().catch(() => undefined);
    await inHand.catch(() => undefined);
    await briefly(Promise.all([closed, queue.close()]));
    await sandbox.close();
  }
  return { close: () => (closing ??= close()) };
}

async function attempt(job: QueuedJob<unknown>, sandbox: JobSandbox, log: Log): Promise<void> {
  const name = describe(job);
  const start = performance.now();
  let reported = -Infinity;
  log(`started ${name}`);
  // News is a courtesy: losing it with Redis must not cost the job.
  const end = await sandbox.run(job.data, (news) => {
    if (news.kind === 'warning') job.log(news.message).catch(() => undefined);
    else if (news.frames > 0 && performance.now() - reported >= PROGRESS_INTERVAL) {
      reported = performance.now();
      job.updateProgress(news.frames).catch(() => undefined);
    }
  });
  if (end.kind === 'done') {
    return log(end.isNew ? `finished ${name} in ${Math.round(performance.now() - start)} ms` : `found ${name} done`);
  }
  log(`${end.isRefusal ? 'refused' : 'failed'} ${name}: ${end.reason}`);
  throw new Error(end.isRefusal ? `the worker on ${hostname()} refused the job: ${end.reason}` : end.reason);
}

/** The data has not been checked yet. */
function describe({ id, data }: QueuedJob<unknown>): string {
  const { output, task } = (data ?? {}) as Partial<Job>;
  if (typeof output !== 'string') return `job ${id}`;
  return task?.kind === 'range' ? `frames ${task.range?.first}-${task.range?.end} of ${output}` : output;
}

function checkSeconds(value: unknown, place: string): void {
  if (typeof value === 'number' && value >= 1 && value <= MAX_SECONDS) return;
  throw new InputError(`${place} is ${quote(value)}, expected 1 to ${MAX_SECONDS} seconds`);
}

function printLine(line: string): void {
  process.stderr.write(`${new Date().toISOString()} ${line}\n`);
}
