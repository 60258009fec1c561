import { didYouMean, oneOf, quote } from '../errors/phrases.ts';
import { isRecord } from '../values/value-type.ts';

const NAMES: Record<string, string> = { string: 'a string', number: 'a number', boolean: 'true or false' };

const kindOf = (value: unknown): string =>
  Array.isArray(value) ? 'a list' : isRecord(value) ? 'an object' : (NAMES[typeof value] ?? 'null');

/**
 * Says where JSON data first departs from the shape that some samples of it have, which is what its TypeScript type
 * promises. An object needs the keys that all its samples have, and may have more. No sample, or null, allows anything.
 */
export function shapeFault(value: unknown, samples: readonly unknown[], path: string): string | undefined {
  if (samples.length === 0 || samples.includes(null)) return undefined;
  const alike = samples.filter((sample) => kindOf(sample) === kindOf(value));
  if (alike.length === 0) return `${path} is ${quote(value)}, expected ${oneOf([...new Set(samples.map(kindOf))])}`;
  if (Array.isArray(value)) {
    const items = alike.flat();
    for (const [index, item] of value.entries()) {
      const fault = shapeFault(item, items, `${path}[${index}]`);
      if (fault) return fault;
    }
  } else if (isRecord(value)) {
    const records = alike.filter(isRecord);
    for (const key of new Set(records.flatMap(Object.keys))) {
      const members = records.filter((record) => Object.hasOwn(record, key)).map((record) => record[key]);
      const isGiven = Object.hasOwn(value, key);
      if (!isGiven && members.length === records.length) {
        const stray = Object.keys(value).find((given) => !Object.hasOwn(records[0], given) && didYouMean(given, [key]));
        return `${path} has ${stray ? `${quote(stray)} and ` : ''}no ${quote(key)}, expected that key`;
      }
      const fault = isGiven && shapeFault(value[key], members, `${path}.${key}`);
      if (fault) return fault;
    }
  }
  return undefined;
}
