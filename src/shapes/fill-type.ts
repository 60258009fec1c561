import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import { lerp } from '../values/geometry.ts';
import { choice, color, either, number, pair } from '../values/types.ts';
import { checkKeys, isRecord, readValue, type ValueType } from '../values/value-type.ts';
import { parseGradient } from './css-gradient.ts';
import { CORNERS, EXTENTS, MAX_STOPS } from './gradient.ts';
import type { ColorStop, Fill, FillInput, Geometry, Gradient } from './gradient.ts';
import { inOrder, mixFills } from './mix-fills.ts';

const radii: typeof pair = {
  ...pair,
  expected: `${pair.expected}, 0 or more`,
  read(input) {
    const value = pair.read(input);
    return value && value.x >= 0 && value.y >= 0 ? value : undefined;
  },
};
const angle = either(number, choice(...CORNERS));
const shape = choice('circle', 'ellipse');
const size = either(choice(...EXTENTS), radii);

function readGeometry(data: unknown): Geometry {
  if (!isRecord(data)) throw new InputError(`found ${quote(data)}, expected a gradient`);
  if (data.type === 'mixed') {
    const progress = readValue(number, data.progress, 'progress');
    return { type: 'mixed', from: readGeometry(data.from), to: readGeometry(data.to), progress };
  }
  if (readValue(choice('linear', 'radial'), data.type, 'type') === 'linear') {
    checkKeys(data, ['type', 'angle', 'stops'], 'a linear gradient');
    return { type: 'linear', angle: readValue(angle, data.angle ?? 180, 'angle') };
  }
  checkKeys(data, ['type', 'shape', 'center', 'size', 'radius', 'stops'], 'a radial gradient');
  return {
    type: 'radial',
    shape: readValue(shape, data.shape ?? 'ellipse', 'shape'),
    center: readValue(pair, data.center ?? 0.5, 'center'),
    size: readValue(size, data.size ?? 'farthest-corner', 'size'),
    ...(data.radius !== undefined && { radius: readValue(radii, data.radius, 'radius') }),
  };
}

function readStops(list: unknown): ColorStop[] {
  if (!Array.isArray(list) || list.length < 2 || list.length > MAX_STOPS) {
    const found = Array.isArray(list) ? list.length : quote(list);
    throw new InputError(`expected 2 to ${MAX_STOPS} stops, found ${found}`);
  }
  const stops: ColorStop[] = [];
  let placed = 0;
  list.forEach((input: unknown, i) => {
    const stop = isRecord(input) && !('r' in input) ? input : { color: input };
    checkKeys(stop, ['color', 'offset'], `stops[${i}]`);
    const given = stop.offset ?? (i === 0 ? 0 : i === list.length - 1 ? 1 : undefined);
    const offset = readValue(number, given ?? 0, `stops[${i}].offset`);
    const least = stops[placed]?.offset ?? offset;
    stops.push({ offset: Math.max(offset, least), color: readValue(color, stop.color, `stops[${i}]`) });
    if (given === undefined) return;
    // Stops with no offset are spread evenly between those that have one.
    for (let j = placed + 1; j < i; j++) {
      stops[j] = { ...stops[j], offset: lerp(least, stops[i].offset, (j - placed) / (i - placed)) };
    }
    placed = i;
  });
  return inOrder(stops);
}

const meansGradient = (input: unknown): boolean =>
  typeof input === 'string' ? /gradient/i.test(input) : isRecord(input) && ('stops' in input || 'type' in input);

/** The gradient, or a phrase that says what is wrong with it. */
function readGradient(input: unknown): Gradient | string {
  try {
    const data = typeof input === 'string' ? parseGradient(input) : (input as Record<string, unknown>);
    return { ...readGeometry(data), stops: readStops(data.stops) };
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

const objectOf = (properties: object, required: string[]): object => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});
const stop = { anyOf: [color.schema, objectOf({ color: color.schema, offset: number.schema }, ['color'])] };
const gradientSchema = (type: string, properties: object): object =>
  objectOf(
    { type: { const: type }, ...properties, stops: { type: 'array', items: stop, minItems: 2, maxItems: MAX_STOPS } },
    ['type', 'stops'],
  );

/** A colour or a gradient. */
export const fillType: ValueType<Fill, FillInput> = {
  name: 'fill',
  expected: 'a CSS colour or gradient, such as "#f80" or "linear-gradient(90deg, #f80, #e47)"',
  schema: {
    anyOf: [
      color.schema,
      { type: 'string', pattern: '^(linear|radial)-gradient\\(' },
      gradientSchema('linear', { angle: angle.schema }),
      gradientSchema('radial', { shape: shape.schema, center: pair.schema, size: size.schema, radius: radii.schema }),
    ],
  },
  read(input) {
    if (!meansGradient(input)) return color.read(input);
    const gradient = readGradient(input);
    return typeof gradient === 'string' ? undefined : gradient;
  },
  mix: mixFills,
  hint(input) {
    if (input === 'none') return ' (write "transparent")';
    return meansGradient(input) ? ` (${readGradient(input) as string})` : color.hint!(input);
  },
};
