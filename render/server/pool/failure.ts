import { KinoraError } from '../../../src/errors/errors.ts';

/**
 * Why a job failed. `input`: the scene or the request is wrong. `limit`: it asks for too much. `timeout`, `memory` and
 * `crash`: its worker was lost. `internal`: anything else in the worker. `queue-full` and `closed`: it never started.
 */
export type FailureKind = 'input' | 'limit' | 'timeout' | 'memory' | 'crash' | 'internal' | 'queue-full' | 'closed';

/** The limit that a job passed, and its value in the unit of the option that sets it. */
export interface PassedLimit {
  readonly name: 'pixels' | 'duration' | 'frames' | 'time' | 'memory' | 'queue';
  readonly max: number;
}

/** How the pool rejects. The message may hold the server's paths. */
export class JobFailure extends KinoraError {
  override name = 'JobFailure';
  readonly kind: FailureKind;
  readonly limit: PassedLimit | undefined;

  constructor(kind: FailureKind, message: string, limit?: PassedLimit) {
    super(message);
    this.kind = kind;
    this.limit = limit;
  }
}
