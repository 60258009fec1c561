import { InputError } from '../errors/errors.ts';
import { didYouMean, quote } from '../errors/phrases.ts';
import { Registry } from '../scene/registry.ts';
import type { Color } from './color.ts';
import type { Point, Rect, Size } from './geometry.ts';
import type { Matrix } from './matrix.ts';
import { boolean, color, integerIn, matrix, number, point, rect, size, string } from './types.ts';
import { flipHalfWay, isRecord, readValue, type ProgressFunction, type ValueType } from './value-type.ts';

/** The value that each built-in type of interval holds, by the type's name. */
export interface IntervalTypes {
  number: number;
  integer: number;
  boolean: boolean;
  string: string;
  color: Color;
  point: Point;
  size: Size;
  rect: Rect;
  matrix: Matrix;
}

const TYPES = { number, integer: integerIn(), boolean, string, color, point, size, rect, matrix };

/** What may be written for a value of the named type. */
type InputOf<Name> = Name extends keyof typeof TYPES ? Exclude<(typeof TYPES)[Name]['$input'], undefined> : unknown;
type ValueOf<Name> = Name extends keyof IntervalTypes ? IntervalTypes[Name] : unknown;

const progressFunctions = new Registry<ProgressFunction<never> | null>();

/**
 * Says how values of a type are interpolated, in intervals and transitions that are made from now on. A new name makes
 * a new type of interval, and null brings back the built-in way.
 */
export function registerProgress<T>(type: string, progress: ProgressFunction<T> | null): void {
  if (progress !== null && typeof progress !== 'function') {
    throw new InputError(`the progress function of "${type}" is ${quote(progress)}, expected a function or null`);
  }
  progressFunctions.set(type, progress as ProgressFunction<never> | null);
}

/** How two values of a type are interpolated. */
export function progressOf<T>(type: ValueType<T, unknown>): ProgressFunction<T> {
  const registered = progressFunctions.get(type.name) as ProgressFunction<T> | null | undefined;
  if (!registered) return type.mix ?? flipHalfWay;
  const place = `the result of the progress function of "${type.name}"`;
  return (from, to, progress) => readValue(type, registered(from, to, progress), place);
}

/** A built-in or registered type. */
export function typeNamed(name: string): ValueType<unknown, unknown> {
  if (Object.hasOwn(TYPES, name)) return TYPES[name as keyof typeof TYPES];
  if (progressFunctions.get(name)) return { name, expected: 'a value', schema: {}, read: (input) => input };
  const hint = didYouMean(String(name), [...Object.keys(TYPES), ...progressFunctions.names()]);
  throw new InputError(`there is no type ${quote(name)}${hint || ' (registerProgress() adds one)'}`);
}

/** The built-in type that a value looks like. */
export function typeOfValue(value: unknown): ValueType<unknown, unknown> | undefined {
  const candidates = isRecord(value) ? [color, rect, point, size] : [number, boolean, color, string, matrix];
  return candidates.find((type) => type.read(value) !== undefined);
}

/** Two values of one type, and all that lies between them. Either end may be left open for a transition to fill. */
export class Interval<Name extends string = string> {
  /** The name of a built-in type, or of one given to `registerProgress`. */
  readonly type: Name;
  readonly #type: ValueType<unknown, unknown>;
  readonly #progress: ProgressFunction<unknown>;
  #from: unknown;
  #to: unknown;

  constructor(type: Name | (Name & keyof IntervalTypes), from?: InputOf<Name>, to?: InputOf<Name>) {
    this.type = type;
    this.#type = typeNamed(type);
    this.#progress = progressOf(this.#type);
    this.from = from;
    this.to = to;
  }

  /** The value at progress 0. */
  get from(): ValueOf<Name> | undefined {
    return this.#from as ValueOf<Name> | undefined;
  }

  set from(input: InputOf<Name> | ValueOf<Name> | undefined) {
    this.#from = input === undefined ? undefined : readValue(this.#type, input, 'Interval: from');
  }

  /** The value at progress 1. */
  get to(): ValueOf<Name> | undefined {
    return this.#to as ValueOf<Name> | undefined;
  }

  set to(input: InputOf<Name> | ValueOf<Name> | undefined) {
    this.#to = input === undefined ? undefined : readValue(this.#type, input, 'Interval: to');
  }

  /** Whether both ends are set. */
  get isValid(): boolean {
    return this.#from !== undefined && this.#to !== undefined;
  }

  /** The value at a progress, which may lie outside 0 to 1. */
  at(progress: number): ValueOf<Name> {
    if (!this.isValid) throw new InputError('Interval: an end is not set, expected both "from" and "to"');
    return this.between(this.from!, this.to!, readValue(number, progress, 'Interval: progress'));
  }

  /** How it interpolates. A subclass may override this, and a transition that is given the interval follows. */
  between(from: ValueOf<Name>, to: ValueOf<Name>, progress: number): ValueOf<Name> {
    return this.#progress(from, to, progress) as ValueOf<Name>;
  }

  /** An independent copy. */
  clone(): Interval<Name> {
    return new Interval<Name>(this.type, this.#from as InputOf<Name>, this.#to as InputOf<Name>);
  }
}
