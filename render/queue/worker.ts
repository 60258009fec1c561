import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import type { Job as QueuedJob } from 'bullmq';
import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import { identifyRenderer } from '../golden/identity.ts';
import type { Caller } from '../jobs/caller.ts';
import { parseAddress } from './address.ts';
import { JobSandbox, type JobEnd } from './job-sandbox.ts';
import type { Job } from './job.ts';
import type { QueueWorker, WorkerOptions } from './options.ts';
import { briefly, connect, QUEUE_NAME } from './redis.ts';
import { noteRefusal } from './refusals.ts';
import { SharedRoot } from './shared-root.ts';

/** How many of its workers a job may outlive. More would let one job that kills machines take down a fleet. */
const MAX_LOST_WORKERS = 3;
/** In milliseconds. Every submitter hears every report, so there are few. */
const PROGRESS_INTERVAL = 500;
/** In milliseconds. A worker that has refused a job stands aside for this long, so that another gets it. */
const REST = 1000;
/** The bounds of a lease and of a time limit, in milliseconds. */
const [SECOND, DAY] = [1000, 86_400_000];

type Log = (line: string) => void;

/** Connects to a queue and renders its jobs, one at a time, until it is closed. */
export async function runWorker(
  options: WorkerOptions,
  { optionPrefix }: Pick<Caller, 'optionPrefix'>,
): Promise<QueueWorker> {
  const { lease = 30_000, timeLimit = 600_000, onLog: log = printLine } = options;
  const address = parseAddress(options.queue, `${optionPrefix}queue`);
  const root = new SharedRoot(options.root, `${optionPrefix}root`);
  checkSpan(lease, `${optionPrefix}lease`);
  checkSpan(timeLimit, optionPrefix ? '--time-limit' : 'timeLimit');
  // A machine that cannot draw says so now, and does not fail the jobs of others.
  const renderer = await identifyRenderer();

  const { bullmq, connection, queue } = await connect(address, log);
  const sandbox = new JobSandbox(root.path, timeLimit);
  let inHand: Promise<unknown> = Promise.resolve();
  let rest: NodeJS.Timeout | undefined;
  let closing: Promise<void> | undefined;
  const name = randomUUID();

  async function take(job: QueuedJob<unknown>): Promise<void> {
    const end = await attempt(job, sandbox, log);
    if (end.kind === 'done') return;
    if (end.kind === 'failure') throw new Error(end.reason);
    const reason = `the worker on ${hostname()} refused the job: ${end.reason}`;
    const others = await noteRefusal(queue, name, job.data);
    if (others === 'none') throw new bullmq.UnrecoverableError(reason);
    if (others === 'unknown') throw new Error(reason);
    // A job that is put off keeps its attempts, and goes to the back of the queue.
    if (job.attemptsStarted === 1) await job.log(reason);
    await worker.pause(true);
    rest = setTimeout(() => closing ?? worker.resume(), REST);
    await job.moveToDelayed(Date.now(), job.token);
    throw new bullmq.DelayedError();
  }

  const worker = new bullmq.Worker(QUEUE_NAME, (job) => (inHand = take(job)), {
    name,
    connection,
    lockDuration: Math.round(lease),
    stalledInterval: Math.round(lease / 2),
    maxStalledCount: MAX_LOST_WORKERS,
    runRetryDelay: 1000,
  });
  worker.on('error', (error: NodeJS.ErrnoException) => {
    // An outage is reported once, and not for each try to reconnect.
    if (!error.syscall && error.code !== 'ECONNREFUSED') log(`Redis: ${error.message}`);
  });
  await worker.waitUntilReady();
  log(`ready for jobs from ${address.label} under ${root.path}, drawing with ${renderer['GL driver']}`);

  async function close(): Promise<void> {
    const closed = worker.close().catch(() => undefined);
    await inHand.catch(() => undefined);
    clearTimeout(rest);
    await briefly(Promise.all([closed, queue.close()]));
    await sandbox.close();
  }
  return { close: () => (closing ??= close()) };
}

async function attempt(job: QueuedJob<unknown>, sandbox: JobSandbox, log: Log): Promise<JobEnd> {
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
  if (end.kind !== 'done') log(`${end.kind === 'refusal' ? 'refused' : 'failed'} ${name}: ${end.reason}`);
  else log(end.isNew ? `finished ${name} in ${Math.round(performance.now() - start)} ms` : `found ${name} done`);
  return end;
}

/** The data has not been checked yet. */
function describe({ id, data }: QueuedJob<unknown>): string {
  const { output, task } = (data ?? {}) as Partial<Job>;
  if (typeof output !== 'string') return `job ${id}`;
  return task?.kind === 'range' ? `frames ${task.range?.first}-${task.range?.end} of ${output}` : output;
}

function checkSpan(value: unknown, place: string): void {
  if (typeof value === 'number' && value >= SECOND && value <= DAY) return;
  const found = typeof value === 'number' ? `${value} ms` : quote(value);
  throw new InputError(`${place} is ${found}, expected from a second (${SECOND} ms) to a day`);
}

function printLine(line: string): void {
  process.stderr.write(`${new Date().toISOString()} ${line}\n`);
}
