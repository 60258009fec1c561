import { quote } from '../errors/phrases.ts';
import type { Color, ColorInput } from '../values/color.ts';
import { lerp } from '../values/geometry.ts';
import { color, number } from '../values/types.ts';
import { isRecord, type ValueType } from '../values/value-type.ts';

/** A `float`, a `vec2` to `vec4`, or a colour, which is a premultiplied `vec4`. */
export type Uniform = number | readonly number[] | Color;
export type UniformInput = number | readonly number[] | ColorInput;
export type Uniforms = Readonly<Record<string, Uniform>>;

const vector = (length: number): ValueType<readonly number[]> => ({
  name: `vec${length}`,
  expected: `a list of ${length} numbers`,
  schema: { type: 'array', items: number.schema, minItems: length, maxItems: length },
  read: (input) =>
    Array.isArray(input) && input.length === length && input.every(Number.isFinite) ? [...input] : undefined,
  mix: (from, to, progress) => from.map((start, i) => lerp(start, to[i], progress)),
});

const TYPES: readonly ValueType<Uniform, unknown>[] = [number, vector(2), vector(3), vector(4), color];

/** The kind of uniform that an input is, if it is one. */
export const uniformType = (input: unknown): ValueType<Uniform, unknown> | undefined =>
  TYPES.find((type) => type.read(input) !== undefined);

/** What the shader receives. */
export function componentsOf(value: Uniform): readonly number[] {
  if (typeof value === 'number') return [value];
  return 'a' in value ? [...[value.r, value.g, value.b].map((level) => (level / 255) * value.a), value.a] : value;
}

/** What the shader is given besides its uniforms, and the effect's own properties, which share their paths. */
const TAKEN = /^(gl_.*|kinora_.*|effect|source|size|main|id|name|enabled|glsl|uniforms|padding)$/;

function faultOf([name, value]: [string, unknown]): string | undefined {
  if (!/^[a-z]\w*$/i.test(name)) return `${quote(name)} is not a name in GLSL`;
  if (TAKEN.test(name)) return `the name ${quote(name)} is taken: choose another`;
  return uniformType(value) ? undefined : `${name} is ${quote(value)}`;
}

/** A shader's uniforms by name. Those that two sets share, with the same kind, are interpolated. */
export const uniforms: ValueType<Uniforms, Readonly<Record<string, UniformInput>>> = {
  name: 'uniforms',
  expected: 'an object of numbers, lists of 2 to 4 numbers, and colours',
  schema: { type: 'object', additionalProperties: { anyOf: TYPES.map(({ schema }) => schema) } },
  read(input) {
    if (!isRecord(input) || Object.entries(input).some(faultOf)) return undefined;
    const entries = Object.entries(input).map(([name, value]) => [name, uniformType(value)!.read(value)]);
    return Object.freeze(Object.fromEntries(entries));
  },
  mix(from, to, progress) {
    const mixed = Object.entries(to).map(([name, goal]) => {
      const type = uniformType(goal)!;
      return [name, type === uniformType(from[name]) ? type.mix!(from[name], goal, progress) : goal];
    });
    return { ...from, ...Object.fromEntries(mixed) };
  },
  hint(input) {
    const fault = isRecord(input) && Object.entries(input).map(faultOf).find(Boolean);
    return fault ? ` (${fault})` : '';
  },
};
