import { distance } from 'fastest-levenshtein';

/** A value as an error message quotes it: short, and on one line. */
export function quote(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'string' && (typeof value !== 'object' || value === null)) return String(value);
  const type: unknown = typeof value === 'object' ? value.constructor : Object;
  if (typeof type === 'function' && type !== Object && type !== Array) return `an instance of ${type.name}`;
  try {
    const text = JSON.stringify(value);
    return text.length > 60 ? `${text.slice(0, 57)}...` : text;
  } catch {
    return 'an object';
  }
}

/** `a, b or c`. */
export function oneOf(names: readonly string[]): string {
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`;
}

const bare = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');

/** ` (did you mean "x"?)` for the nearest of `known`, or nothing when none is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const typed = bare(name.slice(0, 100));
  let nearest: string | undefined;
  let least = Math.max(1, Math.floor((typed.length + 1) / 3)) + 1;
  for (const candidate of known) {
    const edits = distance(typed, bare(candidate));
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest === undefined ? '' : ` (did you mean "${nearest}"?)`;
}
