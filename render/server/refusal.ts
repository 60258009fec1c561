import { InputError } from '../../src/errors/errors.ts';
import type { ServerLimits } from './options.ts';
import { JobFailure } from './pool/pool.ts';
import { scrub } from './scrub.ts';
import type { Settings } from './settings.ts';

interface Limit {
  readonly name: keyof ServerLimits | 'headerSize';
  readonly max: number;
}

/** An answer other than the one asked for. All of it is safe to show to a client. */
export class Refusal extends Error {
  readonly status: number;
  readonly code: string;
  readonly limit: Limit | undefined;

  constructor(status: number, code: string, message: string, limit?: Limit) {
    super(message);
    this.status = status;
    this.code = code;
    this.limit = limit;
  }

  get headers(): Record<string, string> {
    const headers = { 'content-type': 'application/json; charset=utf-8', 'cache-control': 'no-store' };
    if (this.status !== 503) return headers;
    // A queue clears in a moment, while a request that cost a worker may well cost another.
    return { ...headers, 'retry-after': this.limit?.name === 'queue' ? '1' : '10' };
  }

  get body(): string {
    return JSON.stringify({ error: this.code, message: this.message, limit: this.limit?.name, max: this.limit?.max });
  }
}

export const notFound = (): Refusal => new Refusal(404, 'not-found', 'there is no such route; see openapi.json');
export const stopping = (): Refusal => new Refusal(503, 'stopping', 'the server is stopping');

/** What a client is told of an error. One that nobody foresaw is described only in the log. */
export function refusalOf(error: unknown, { root, limits }: Settings): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof InputError) return new Refusal(400, 'bad-request', scrub(error.message, root));
  if (error instanceof JobFailure) {
    const message = scrub(error.message, root);
    if (error.limit) return new Refusal(error.kind === 'limit' ? 422 : 503, 'limit', message, error.limit);
    if (error.kind === 'input') return new Refusal(422, 'cannot-render', message);
    if (error.kind === 'closed') return stopping();
    if (error.kind === 'crash') return new Refusal(500, 'worker-crashed', 'the worker ended while rendering this');
  }
  const { statusCode = 500 } = error as { statusCode?: number };
  if (statusCode === 413) {
    const max = limits.bodySize;
    return new Refusal(413, 'limit', `the body is over the limit of ${max} bytes`, { name: 'bodySize', max });
  }
  if (statusCode === 415) {
    const message = 'expected a Content-Type of application/json, or application/zip for a .lottie file';
    return new Refusal(415, 'unsupported-type', message);
  }
  if (statusCode < 500 || error instanceof URIError) return new Refusal(400, 'bad-request', 'the request is malformed');
  return new Refusal(500, 'internal', "the request failed; the server's log says why");
}
