import { didYouMean, oneOf } from '../errors/phrases.ts';
import { mixColors, parseColor, type Color, type ColorInput } from './color.ts';
import { clamp, lerp, type Point, type Rect, type Size } from './geometry.ts';
import { mixMatrices, type Matrix } from './matrix.ts';
import { flipHalfWay, isRecord, type ValueType } from './value-type.ts';

const isFiniteNumber = (input: unknown): input is number => Number.isFinite(input);

/** Finite numbers in a range. An easing that overshoots is held at the range's ends. */
export function numberIn(min = -Infinity, max = Infinity): ValueType<number> {
  const [hasMin, hasMax] = [min > -Infinity, max < Infinity];
  const open = hasMin ? `a number, ${min} or more` : hasMax ? `a number, ${max} or less` : 'a number';
  return {
    name: 'number',
    expected: hasMin && hasMax ? `${min} to ${max}` : open,
    schema: { type: 'number', ...(hasMin && { minimum: min }), ...(hasMax && { maximum: max }) },
    read: (input) => (isFiniteNumber(input) && input >= min && input <= max ? input : undefined),
    mix: (from, to, progress) => clamp(lerp(from, to, progress), min, max),
    hint: (input) =>
      typeof input === 'string' && /^-?[\d.]+(px)?$/.test(input) ? ` (write ${parseFloat(input)})` : '',
  };
}

/** Whole numbers in a range. */
export function integerIn(min = -Infinity, max = Infinity): ValueType<number> {
  const numbers = numberIn(min, max);
  return {
    name: 'integer',
    expected: numbers.expected.replace(/^(a number)?/, (words) => (words ? 'a whole number' : 'a whole number, ')),
    schema: { ...numbers.schema, type: 'integer' },
    read: (input) => (Number.isInteger(input) ? numbers.read(input) : undefined),
    mix: (from, to, progress) => Math.round(numbers.mix!(from, to, progress)),
  };
}

export const number = numberIn();

/** A distance that cannot be negative. */
export const length = numberIn(0);

/** A share, from 0 to 1. */
export const fraction: ValueType<number> = {
  ...numberIn(0, 1),
  hint(input) {
    if (!Number.isInteger(input) || numberIn(2, 255).read(input) === undefined) return number.hint!(input);
    return ` (for ClutterScript's ${input}, write ${Number(((input as number) / 255).toFixed(2))})`;
  },
};

export const boolean: ValueType<boolean> = {
  name: 'boolean',
  expected: 'true or false',
  schema: { type: 'boolean' },
  read: (input) => (typeof input === 'boolean' ? input : undefined),
};

export const string: ValueType<string> = {
  name: 'string',
  expected: 'a string',
  schema: { type: 'string' },
  read: (input) => (typeof input === 'string' ? input : undefined),
};

/** A file's path, relative to the scene, or a data URL. */
export const asset: ValueType<string> = {
  ...string,
  name: 'asset',
  expected: "a file's path or a data URL",
  paths: { text: 'file' },
};

/** One of a few words. */
export function choice<const Word extends string>(...words: Word[]): ValueType<Word> {
  return {
    name: 'choice',
    expected: oneOf(words.map((word) => `"${word}"`)),
    schema: { enum: words },
    read: (input) => words.find((word) => word === input),
    hint: (input) => (typeof input === 'string' ? didYouMean(input, words) : ''),
  };
}

export const color: ValueType<Color, ColorInput> = {
  name: 'color',
  expected: 'a CSS colour, such as "#f80" or "rgb(0 0 0 / 50%)"',
  schema: { type: 'string', format: 'color' },
  read(input) {
    if (typeof input === 'string') return parseColor(input);
    if (!isRecord(input)) return undefined;
    const { r, g, b, a = 1 } = input;
    const isValid = [r, g, b].every((level) => isFiniteNumber(level) && level >= 0 && level <= 255);
    return isValid && fraction.read(a) !== undefined ? ({ r, g, b, a } as Color) : undefined;
  },
  mix: mixColors,
  hint: (input) => (typeof input === 'string' && /^([\da-f]{3}){1,2}$/i.test(input) ? ` (write "#${input}")` : ''),
};

/** Numbers with names, written as an object or as a list in the same order. */
export function record<T, Input>(name: string, fields: Record<keyof T, ValueType<number>>): ValueType<T, Input> {
  const entries = Object.entries<ValueType<number>>(fields);
  const keys = entries.map(([key]) => key);
  const properties = Object.fromEntries(entries.map(([key, type]) => [key, type.schema]));
  return {
    name,
    expected: `{ ${keys.join(', ')} } or [${keys.join(', ')}]`,
    schema: {
      anyOf: [
        { type: 'object', properties, required: keys, additionalProperties: false },
        { type: 'array', items: { type: 'number' }, minItems: keys.length, maxItems: keys.length },
      ],
    },
    read(input) {
      const parts: unknown = isRecord(input) ? keys.map((key) => input[key]) : input;
      if (!Array.isArray(parts) || parts.length !== keys.length) return undefined;
      const read = entries.map(([key, type], index) => [key, type.read(parts[index])]);
      return read.some(([, part]) => part === undefined) ? undefined : (Object.fromEntries(read) as T);
    },
    mix(from, to, progress) {
      const mixed: Record<string, number> = {};
      for (const [key, type] of entries) {
        mixed[key] = type.mix!(from[key as keyof T] as number, to[key as keyof T] as number, progress);
      }
      return mixed as T;
    },
  };
}

/** A point, as an object or a list. */
export type PointInput = Point | readonly [x: number, y: number];
/** A size, as an object or a list. */
export type SizeInput = Size | readonly [width: number, height: number];
/** A rectangle, as an object or a list. */
export type RectInput = Rect | readonly [x: number, y: number, width: number, height: number];

export const point = record<Point, PointInput>('point', { x: number, y: number });
export const size = record<Size, SizeInput>('size', { width: length, height: length });
export const rect = record<Rect, RectInput>('rect', { x: number, y: number, width: length, height: length });

/** A point, or one number for both axes. */
export const pair: ValueType<Point, PointInput | number> = {
  ...point,
  expected: `a number, ${point.expected}`,
  schema: { anyOf: [number.schema, point.schema] },
  read: (input) => point.read(typeof input === 'number' ? [input, input] : input),
};

export const matrix: ValueType<Matrix> = {
  name: 'matrix',
  expected: "16 numbers, in the order of CSS's matrix3d()",
  schema: { type: 'array', items: { type: 'number' }, minItems: 16, maxItems: 16 },
  read: (input) =>
    Array.isArray(input) && input.length === 16 && input.every(isFiniteNumber) ? [...input] : undefined,
  mix: mixMatrices,
};

/** A value of either type. Only two values of the first are interpolated. */
export function either<A, InputA, B, InputB>(
  first: ValueType<A, InputA>,
  second: ValueType<B, InputB>,
): ValueType<A | B, InputA | InputB> {
  const isSecond = (value: unknown): boolean => second.read(value) !== undefined;
  return {
    name: first.name,
    expected: `${first.expected}, or ${second.expected}`,
    schema: { anyOf: [first.schema, second.schema] },
    paths: (first.paths ?? second.paths) && { ...second.paths, ...first.paths },
    read: (input) => first.read(input) ?? second.read(input),
    hint: (input) => first.hint?.(input) || (second.hint?.(input) ?? ''),
    mix:
      first.mix &&
      ((from, to, progress) =>
        isSecond(from) || isSecond(to) ? flipHalfWay(from, to, progress) : first.mix!(from as A, to as A, progress)),
  };
}

const nothing: ValueType<null> = {
  name: 'null',
  expected: 'null',
  schema: { type: 'null' },
  read: (input) => (input === null ? null : undefined),
};

/** A value of the type, or null. */
export const nullable = <T, Input>(type: ValueType<T, Input>): ValueType<T | null, Input | null> =>
  either(type, nothing);
