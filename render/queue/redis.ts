import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type * as BullMq from 'bullmq';
import { KinoraError } from '../../src/errors/errors.ts';
import type { Warn } from '../jobs/warnings.ts';
import type { Address } from './address.ts';

/** BullMQ keeps its keys under `bull:kinora:`. */
export const QUEUE_NAME = 'kinora';

/** In milliseconds. */
const MAX_RECONNECT_DELAY = 2000;
const CONNECT_TIME = 15_000;
const FAREWELL_TIME = 2000;

/** A Redis server that has answered, and the library to use it with. */
export interface Redis {
  readonly bullmq: typeof BullMq;
  /** For each of BullMQ's objects. They reconnect for ever, and their commands wait meanwhile. */
  readonly connection: BullMq.ConnectionOptions;
  readonly queue: BullMq.Queue;
}

/** Fails at once if Redis cannot be used now, which is likely a mistake. Later outages are waited out. */
export async function connect({ label, options }: Address, warn: Warn): Promise<Redis> {
  const bullmq = await loadBullMq();
  let hasAnswered = false;
  const connection = {
    ...options,
    maxRetriesPerRequest: null,
    retryStrategy: (tries: number) => (hasAnswered ? Math.min(tries * 100, MAX_RECONNECT_DELAY) : null),
  };
  const queue = new bullmq.Queue(QUEUE_NAME, { connection });
  let fault: NodeJS.ErrnoException | undefined;
  queue.on('error', (error) => void (fault ??= error));
  const silence = sleep(CONNECT_TIME, undefined, { ref: false }).then(() => {
    throw new Error('it does not answer');
  });
  try {
    await Promise.race([queue.waitUntilReady(), silence]);
    hasAnswered = true;
  } catch (error) {
    // Closing drops BullMQ's own listeners, and an error that it has yet to emit would then go unhandled.
    await nextTurn();
    await briefly(queue.close());
    // The error is not kept as a cause: a refused login carries its command, password and all.
    const { message, code } = fault ?? (error as NodeJS.ErrnoException);
    throw new KinoraError(`cannot use Redis at ${label}: ${message || code}`);
  }
  const client = await queue.client;
  let isUp = true;
  client.on('reconnecting', () => {
    if (isUp) warn(`lost Redis at ${label}; waiting for it to come back`);
    isUp = false;
  });
  client.on('ready', () => void (isUp = true));
  return { bullmq, connection, queue };
}

/** The names of a queue's workers. Redis lists the clients of all its databases together. */
export async function connectedWorkers(queue: BullMq.Queue): Promise<string[]> {
  const { db: own = 0 } = queue.opts.connection as BullMq.RedisOptions;
  const clients = await queue.getWorkers();
  return clients.filter(({ db = own }) => Number(db) === own).map(({ rawname = '' }) => rawname.replace(/.*:w:/, ''));
}

/** Waits a moment for work that is only good manners, and that would never end while Redis is away. */
export async function briefly(work: Promise<unknown>): Promise<void> {
  const timer = new AbortController();
  await Promise.race([work, sleep(FAREWELL_TIME, undefined, { signal: timer.signal })]).catch(() => undefined);
  timer.abort();
}

async function loadBullMq(): Promise<typeof BullMq> {
  try {
    return await import('bullmq');
  } catch (cause) {
    // The command line loads it with `require`, whose code has no ERR_ in front.
    if (!(cause as NodeJS.ErrnoException).code?.endsWith('MODULE_NOT_FOUND')) throw cause;
    const fix = 'run "npm install bullmq@5" where Kinora is installed';
    throw new KinoraError(`the queue needs the package bullmq, which is not installed (${fix})`, { cause });
  }
}
