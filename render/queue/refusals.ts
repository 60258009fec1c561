import type { Queue } from 'bullmq';
import { digest, type Job } from './job.ts';
import { connectedWorkers } from './redis.ts';

/** In milliseconds. A worker's root or files may be mended while it runs, so its refusal is not kept for long. */
const MEMORY = 60_000;

/**
 * Records in Redis that a worker will not run jobs like this one, and tells whether any other worker still may. It is
 * `unknown` where Redis does not list its clients.
 */
export async function noteRefusal(queue: Queue, worker: string, data: unknown): Promise<'some' | 'none' | 'unknown'> {
  // What a worker objects to is common to all the ranges of a render, and mostly to the rows of a batch.
  const { task: _task, output: _output, ...common } = (data ?? {}) as Partial<Job>;
  const keyOf = (name: string): string => queue.toKey(`refused:${digest(common)}:${name}`);
  const client = await queue.client;
  await client.set(keyOf(worker), 1, { PX: MEMORY });
  const workers = await connectedWorkers(queue).catch((): string[] => []);
  if (!workers.includes(worker)) return 'unknown';
  for (const other of workers) if ((await client.get(keyOf(other))) === null) return 'some';
  return 'none';
}
