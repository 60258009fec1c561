import { InputError, KinoraError } from '../../src/errors/errors.ts';

/** Only a text survives in Redis, so it says whose fault a failure is. */
const BAD_INPUT = 'bad input: ';

/** What Redis keeps of an error. */
export function reasonOf(error: unknown): string {
  if (error instanceof InputError) return BAD_INPUT + error.message;
  return error instanceof KinoraError ? error.message : String(error);
}

/** The error for a submitter to throw. BullMQ has a reason of its own for a job that outlived its workers. */
export function errorOf(reason: string): Error {
  if (reason.startsWith(BAD_INPUT)) return new InputError(reason.slice(BAD_INPUT.length));
  if (!reason.startsWith('job stalled')) return new KinoraError(reason);
  return new KinoraError('each worker that took the job died or lost Redis before it was done (see their logs)');
}

/** A job that a worker will not run, since it could not make what the submitter would. */
export class Refusal extends KinoraError {}
