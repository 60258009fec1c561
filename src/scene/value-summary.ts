import { Path } from '../path/path.ts';
import { PropertyObject } from '../properties/property-object.ts';
import { formatColor, type Color } from '../values/color.ts';

/** A value in a short form that can be stored, compared and read. */
export type Summary = string | number;

const MAX_LENGTH = 80;
const MAX_DEPTH = 5;

/** Cuts a long text short. A hash of the whole is added, so that a change in the part that was cut still shows. */
export function abridge(text: string): string {
  if (text.length <= MAX_LENGTH) return text;
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) >>> 0;
  return `${text.slice(0, MAX_LENGTH - 12).replace(/[\ud800-\udbff]$/, '')}… (${hash.toString(16)})`;
}

const isColor = (value: object): value is Color =>
  [...'rgba'].every((channel) => typeof Reflect.get(value, channel) === 'number');

function spell(value: unknown, depth: number): Summary {
  if (typeof value === 'number') return Number.isFinite(value) ? Number(value.toFixed(6)) + 0 : String(value);
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null || value instanceof PropertyObject) return String(value);
  if (value instanceof Path) return value.description;
  if (isColor(value)) return formatColor(value);
  if (ArrayBuffer.isView(value)) return `${value.byteLength} bytes`;
  if (depth === MAX_DEPTH) return '…';
  if (Array.isArray(value)) return `[${value.map((item) => spell(item, depth + 1)).join(', ')}]`;
  // An instance of a class may hold caches, which would make the summary depend on what was drawn before.
  if (![Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null)) return 'an object';
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${spell(field, depth + 1)}`);
  return `{ ${fields.join(', ')} }`;
}

/** Summarises a property's value: a number to six decimals, a colour in hex, and a text in quotes. */
export function summarise(value: unknown): Summary {
  const summary = spell(value, 0);
  return typeof summary === 'string' ? abridge(summary) : summary;
}
