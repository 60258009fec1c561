import { InputError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import type { FrameRate } from '../../src/time/frame-rate.ts';
import { toMs, toTicks, type Ticks } from '../../src/time/ticks.ts';

/** Milliseconds, or a time with its unit: `"470ms"`, `"2.5s"`, `"75f"` (frames), `"40%"` (of the duration), `"end"`. */
export type Time = number | string;

/** A time that has been checked, but may still depend on the scene. */
export interface ParsedTime {
  readonly amount: number;
  readonly unit: 'ms' | 'f' | '%';
}

/** What gives frames and percentages a meaning. `duration` is called only for a percentage. */
export interface TimeBase {
  readonly rate: FrameRate;
  duration(): Promise<Ticks>;
}

/** Beyond this, ticks are no longer exact. */
const MAX_DAYS = 100;
const MAX_TICKS = toTicks(MAX_DAYS * 86_400_000);

/** Checks a time. `place` names the option in an error. */
export function parseTime(time: unknown, place: string): ParsedTime {
  if (typeof time === 'number' && time >= 0 && Number.isFinite(time)) return { amount: time, unit: 'ms' };
  const text = typeof time === 'string' ? time.trim().toLowerCase() : '';
  if (text === 'end') return { amount: 100, unit: '%' };
  const [, digits, unit] = /^(\d+\.?\d*|\.\d+)\s*(ms|s|f|%)?$/.exec(text) ?? [];
  const amount = Number(digits);
  if (amount === 0) return { amount, unit: 'ms' };
  if (unit === 's') return { amount: amount * 1000, unit: 'ms' };
  if (unit === 'ms' || unit === 'f' || unit === '%') return { amount, unit };
  const expected = digits
    ? `a unit: ${digits}ms, ${digits}s or ${digits}f`
    : 'a time from 0 on, such as 470ms, 2.5s, 75f, 40% or end';
  throw new InputError(`${place} is ${quote(time)}, expected ${expected}`);
}

/** The instant that a time stands for. */
export async function resolveTime({ amount, unit }: ParsedTime, base: TimeBase): Promise<Ticks> {
  let ticks = toTicks(amount);
  if (unit === 'f') ticks = base.rate.timeOf(amount);
  if (unit === '%') ticks = Math.round((await base.duration()) * (amount / 100));
  if (!(ticks <= MAX_TICKS)) throw new InputError(`a time is ${amount}${unit}, expected at most ${MAX_DAYS} days`);
  return ticks;
}

/** An instant in milliseconds, to the microsecond, as file names and messages show it. */
export const formatMs = (time: Ticks): string => String(Number(toMs(time).toFixed(3)));

/** Calls `visit` once for each distinct instant, earliest first so that nothing is rebuilt. Keeps the order given. */
export async function visitInOrder<T>(instants: readonly Ticks[], visit: (time: Ticks) => Promise<T>): Promise<T[]> {
  const results = new Map<Ticks, T>();
  for (const time of new Set(instants.toSorted((a, b) => a - b))) results.set(time, await visit(time));
  return instants.map((time) => results.get(time)!);
}
