import { InputError } from '../errors/errors.ts';
import { didYouMean, oneOf, quote } from '../errors/phrases.ts';
import { formatColor } from '../values/color.ts';
import * as types from '../values/types.ts';
import { checkKeys, isRecord, readValue, type ValueType } from '../values/value-type.ts';
import { shapeFault } from './json-shape.ts';

interface Described<T> {
  /** Without one, the parameter must be given. */
  readonly default?: T;
  readonly description?: string;
}

/** One parameter of a scene. A `color` is a CSS string, an `asset` is a file's path, and `json` is data shaped like its default. */
export type ParamSpec =
  | (Described<string> & { readonly type: 'string' | 'color' | 'asset' })
  | (Described<number> & { readonly type: 'number' | 'integer'; readonly min?: number; readonly max?: number })
  | (Described<boolean> & { readonly type: 'boolean' })
  | (Described<string> & { readonly type: 'choice'; readonly choices: readonly string[] })
  | (Described<unknown> & { readonly type: 'json' });

/** A scene's parameters, by name. */
export type ParamSpecs = Readonly<Record<string, ParamSpec>>;

/** The type of a literal, less the knowledge of its exact value. */
type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends readonly (infer Item)[]
        ? Widened<Item>[]
        : T extends object
          ? { [Key in keyof T]: Widened<T[Key]> }
          : T;

type ValueOf<Spec> = Spec extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Spec extends { type: 'number' | 'integer' }
    ? number
    : Spec extends { type: 'boolean' }
      ? boolean
      : Spec extends { type: 'json'; default?: infer Default }
        ? Widened<Default>
        : string;

/** The values of a scene's parameters. */
export type ParamValues<Specs extends ParamSpecs> = { readonly [Name in keyof Specs]: ValueOf<Specs[Name]> };

const EXTRA_KEYS = { string: [], color: [], asset: [], boolean: [], json: [], choice: ['choices'] };
const KEYS_BY_TYPE = { ...EXTRA_KEYS, number: ['min', 'max'], integer: ['min', 'max'] };
const paramType = types.choice(...(Object.keys(KEYS_BY_TYPE) as ParamSpec['type'][]));

const cssColor: ValueType<string, unknown> = {
  ...types.color,
  mix: undefined,
  read(input) {
    const color = types.color.read(input);
    return color && (typeof input === 'string' ? input : formatColor(color));
  },
};

/** A copy, so that one instance of a scene cannot change what the next is given. */
function jsonCopy(input: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(input));
  } catch {
    return undefined;
  }
}

function jsonLike(sample: unknown): ValueType {
  const faultIn = (data: unknown): string | undefined => shapeFault(data, [jsonCopy(sample) ?? null], 'value');
  return {
    name: 'json',
    expected: sample === undefined ? 'JSON data' : 'JSON data shaped like its default',
    schema: {},
    read(input) {
      const data = jsonCopy(input);
      return faultIn(data) ? undefined : data;
    },
    hint(input) {
      const fault = faultIn(jsonCopy(input));
      return fault ? ` (${fault})` : '';
    },
  };
}

/** The values that a parameter takes. */
export function typeOfParam(spec: ParamSpec): ValueType<unknown, unknown> {
  if (spec.type === 'number') return types.numberIn(spec.min, spec.max);
  if (spec.type === 'integer') return types.integerIn(spec.min, spec.max);
  if (spec.type === 'choice') return types.choice(...spec.choices);
  if (spec.type === 'json') return jsonLike(spec.default);
  return { string: types.string, asset: types.asset, boolean: types.boolean, color: cssColor }[spec.type];
}

/** Throws unless `spec` declares a parameter. */
export function checkParamSpec(spec: unknown, place: string): asserts spec is ParamSpec {
  if (!isRecord(spec)) throw new InputError(`${place} is ${quote(spec)}, expected { type: 'string', default: ... }`);
  const type = readValue(paramType, spec.type, `${place}.type`);
  checkKeys(spec, ['type', 'default', 'description', ...KEYS_BY_TYPE[type]], place);
  for (const key of ['min', 'max']) if (spec[key] !== undefined) readValue(types.number, spec[key], `${place}.${key}`);
  if (spec.description !== undefined) readValue(types.string, spec.description, `${place}.description`);
  const { choices } = spec;
  if (type === 'choice' && !(Array.isArray(choices) && choices.length && choices.every((c) => typeof c === 'string'))) {
    throw new InputError(`${place}.choices is ${quote(choices)}, expected a list of strings`);
  }
  if (spec.default !== undefined)
    readValue(typeOfParam(spec as unknown as ParamSpec), spec.default, `${place}.default`);
}

function specOf(specs: ParamSpecs, name: string): ParamSpec {
  if (Object.hasOwn(specs, name)) return specs[name];
  const names = Object.keys(specs);
  const hint = didYouMean(name, names) || (names.length > 0 ? `, expected ${oneOf(names)}` : ' (it has none)');
  throw new InputError(`the scene has no parameter ${quote(name)}${hint}`);
}

/** Checks the given values, and fills in the defaults. */
export function resolveParams(specs: ParamSpecs, given: Readonly<Record<string, unknown>>): Record<string, unknown> {
  for (const name in given) specOf(specs, name);
  const entries = Object.entries(specs).map(([name, spec]) => {
    const input = Object.hasOwn(given, name) && given[name] !== undefined ? given[name] : spec.default;
    if (input === undefined) throw new InputError(`the parameter "${name}" has no default, so it must be given`);
    return [name, readValue(typeOfParam(spec), input, `the parameter "${name}"`)];
  });
  return Object.fromEntries(entries);
}

const BOOLEANS = new Map(Object.entries({ true: true, yes: true, 1: true, false: false, no: false, 0: false }));

/** Gives their declared types to values that were typed as text. What does not fit is left for the check to name. */
export function paramsFromText(specs: ParamSpecs, texts: Readonly<Record<string, string>>): Record<string, unknown> {
  const convert = (name: string, text: string): unknown => {
    const { type } = specOf(specs, name);
    if (type === 'boolean') return BOOLEANS.get(text.trim().toLowerCase()) ?? text;
    if (type === 'number' || type === 'integer')
      return /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) ? +text : text;
    if (type !== 'json') return text;
    try {
      return JSON.parse(text);
    } catch (error) {
      throw new InputError(`the parameter "${name}" is ${quote(text)}, expected JSON (${(error as Error).message})`);
    }
  };
  return Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, convert(name, text)]));
}
