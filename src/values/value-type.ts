import { InputError } from '../errors/errors.ts';
import { didYouMean, oneOf, quote } from '../errors/phrases.ts';

/** The value `progress` of the way from one to another. Progress leaves 0 to 1 when an easing overshoots. */
export type ProgressFunction<T> = (from: T, to: T, progress: number) => T;

/** Which parts of a value name files. */
export interface Paths {
  /** What the value is if it is a string: a path, a scene's name or path, or a list of font families and files. */
  readonly text?: 'file' | 'scene' | 'fonts';
  readonly items?: Paths;
  readonly members?: Readonly<Record<string, Paths | undefined>>;
}

/** A kind of value: how it is written, checked and interpolated. `Input` is what a user may write for a `T`. */
export interface ValueType<T = unknown, Input = T> {
  readonly name: string;
  /** Completes "expected ...". */
  readonly expected: string;
  /** What may be written in a JSON scene, as JSON Schema. */
  readonly schema: Readonly<Record<string, unknown>>;
  /** The value that an input stands for, or undefined when it is not one. Reading a value gives an equal one. */
  read(input: unknown): T | undefined;
  /** Absent for a kind that has nothing between two values. */
  mix?(from: T, to: T, progress: number): T;
  /** The likely fix for a bad input, as ` (...)`, or nothing. */
  hint?(input: unknown): string;
  /** @internal Absent for a kind that names no file. */
  readonly paths?: Paths;
  /** For the compiler only. */
  readonly $input?: Input;
}

/** `is 255, expected 0 to 1 (...)`. */
export function mismatch(type: ValueType<unknown, unknown>, input: unknown): string {
  return `is ${quote(input)}, expected ${type.expected}${type.hint?.(input) ?? ''}`;
}

/** Reads an input, or throws an error that begins with `place`. */
export function readValue<T>(type: ValueType<T, unknown>, input: unknown, place: string): T {
  const value = type.read(input);
  if (value === undefined) throw new InputError(`${place} ${mismatch(type, input)}`);
  return value;
}

/** Throws unless `options` is an object with none but the `known` keys. */
export function checkKeys(options: unknown, known: readonly string[], place: string): void {
  if (!isRecord(options)) throw new InputError(`${place} was given ${quote(options)}, expected an object of options`);
  for (const key in options) {
    if (known.includes(key)) continue;
    throw new InputError(`${place} has no option "${key}"${didYouMean(key, known) || `, expected ${oneOf(known)}`}`);
  }
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** How values with nothing between them change: half-way. */
export const flipHalfWay = <T>(from: T, to: T, progress: number): T => (progress > 0.5 ? to : from);
