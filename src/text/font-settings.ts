import { lerp } from '../values/geometry.ts';
import { string } from '../values/types.ts';
import { flipHalfWay, isRecord, type ValueType } from '../values/value-type.ts';

type Settings = Readonly<Record<string, number>>;

const TAG = /^[ -~]{4}$/;

/** Where the standard axes rest, so that one can be eased without first being set. */
const RESTING_AXES: Settings = { wdth: 100, slnt: 0, ital: 0 };

function readSettings(input: unknown, read: (value: unknown) => number | undefined): Settings | undefined {
  if (!isRecord(input)) return undefined;
  const entries = Object.entries(input).map(([tag, value]) => [tag, TAG.test(tag) ? read(value) : undefined] as const);
  if (entries.some(([, value]) => value === undefined)) return undefined;
  return Object.freeze(Object.fromEntries(entries) as Settings);
}

const schemaOf = (value: object): ValueType['schema'] => ({
  type: 'object',
  propertyNames: { pattern: TAG.source },
  additionalProperties: value,
});

/** Families and font files, with commas between. */
export const fontFamily: ValueType<string> = { ...string, paths: { text: 'fonts' } };

/** A variable font's axes. */
export const fontVariations: ValueType<Settings> = {
  name: 'font variations',
  expected: 'numbers by four-letter axis, such as { "wdth": 75 }',
  schema: schemaOf({ type: 'number' }),
  read: (input) => readSettings(input, (value) => (Number.isFinite(value) ? (value as number) : undefined)),
  mix(from, to, progress) {
    if (progress === 0 || progress === 1) return progress === 0 ? from : to;
    const mixed = { ...flipHalfWay(from, to, progress) };
    for (const tag in { ...from, ...to }) {
      const [start, end] = [from[tag] ?? RESTING_AXES[tag], to[tag] ?? RESTING_AXES[tag]];
      if (start !== undefined && end !== undefined) mixed[tag] = lerp(start, end, progress);
    }
    return mixed;
  },
};

const isSwitch = (value: unknown): boolean =>
  typeof value === 'boolean' || (Number.isInteger(value) && (value as number) >= 0);

/** OpenType features: each on, off, or the number of an alternate. */
export const fontFeatures: ValueType<Settings, Readonly<Record<string, number | boolean>>> = {
  name: 'font features',
  expected: 'true, false or a whole number by four-letter feature, such as { "tnum": true }',
  schema: schemaOf({ anyOf: [{ type: 'boolean' }, { type: 'integer', minimum: 0 }] }),
  read: (input) => readSettings(input, (value) => (isSwitch(value) ? Number(value) : undefined)),
};
