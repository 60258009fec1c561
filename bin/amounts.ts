import { InvalidArgumentError } from 'commander';

const BYTES = { b: 1, kb: 2 ** 10, mb: 2 ** 20, gb: 2 ** 30 };
const MILLISECONDS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

const amountIn =
  (units: Record<string, number>, example: string) =>
  (text: string): number => {
    const [, digits, unit = ''] = /^(\d+\.?\d*|\.\d+) ?([a-z]*)$/.exec(text.trim().toLowerCase()) ?? [];
    if (Number(digits) === 0) return 0;
    if (!Object.hasOwn(units, unit)) throw new InvalidArgumentError(`Expected a number with a unit, as in ${example}.`);
    return Math.round(Number(digits) * units[unit]);
  };

/** Reads an amount of memory, in bytes. */
export const parseSize = amountIn(BYTES, '512KB or 64MB');

/** Reads a span of real time, in milliseconds. */
export const parseSpan = amountIn(MILLISECONDS, '500ms, 10s, 5m, 2h or 7d');

/** As `parseSpan`, for a timer: one that is set beyond 24 days would ring at once. */
export function parseTimeLimit(text: string): number {
  const limit = parseSpan(text);
  if (limit > 0 && limit <= MILLISECONDS.d) return limit;
  throw new InvalidArgumentError('Expected a time above 0, and at most 1d.');
}
