import { inspect } from 'node:util';
import { InputError } from '../../src/errors/errors.ts';

/** How far a picture may stray from its golden. By default no channel of any pixel may be over 1 level away. */
export interface Tolerance {
  /** A pixel counts as different only beyond this perceived difference of colour, from 0 to 1. */
  readonly perceptualThreshold?: number;
  /** How many pixels may differ. */
  readonly maxDifferentPixels?: number;
  /** What share of the compared pixels may differ, from 0 to 1. */
  readonly maxDifferentShare?: number;
  /** Rectangles that are not compared, in the picture's pixels. */
  readonly ignoreRegions?: readonly Readonly<Record<'x' | 'y' | 'width' | 'height', number>>[];
}

const isWithin = (value: unknown, least: number, most: number): boolean =>
  typeof value === 'number' && Number.isFinite(value) && value >= least && value <= most;

function isRegion(region: Record<string, unknown> | null): boolean {
  const { x, y, width, height } = region ?? {};
  return [x, y].every(Number.isFinite) && [width, height].every((side) => isWithin(side, 0, Infinity));
}

const RULES = new Map<string, [expected: string, holds: (value: unknown) => boolean]>([
  ['perceptualThreshold', ['a difference of colour from 0 to 1', (value) => isWithin(value, 0, 1)]],
  ['maxDifferentPixels', ['a whole number from 0', (value) => Number.isInteger(value) && isWithin(value, 0, Infinity)]],
  ['maxDifferentShare', ['a share from 0 to 1, such as 0.01 for 1%', (value) => isWithin(value, 0, 1)]],
  ['ignoreRegions', ['a list of { x, y, width, height }', (value) => Array.isArray(value) && value.every(isRegion)]],
]);

/** Refuses a misspelt or senseless tolerance, which could otherwise let any change through. */
export function checkTolerance(tolerance: Tolerance): void {
  for (const [name, value] of Object.entries(tolerance)) {
    const rule = RULES.get(name);
    if (!rule) throw new InputError(`${name} is not a tolerance, expected one of ${[...RULES.keys()].join(', ')}`);
    if (value !== undefined && !rule[1](value))
      throw new InputError(`${name} is ${inspect(value)}, expected ${rule[0]}`);
  }
}

/** How many of the compared pixels may differ. With both a count and a share, the stricter holds. */
export function allowance(
  { maxDifferentPixels: count, maxDifferentShare: share }: Tolerance,
  compared: number,
): number {
  if (share === undefined) return count ?? 0;
  // The product can fall a rounding error short of a whole number, as 0.29 * 100 does.
  return Math.min(count ?? Infinity, Math.floor(share * compared + 1e-9));
}
