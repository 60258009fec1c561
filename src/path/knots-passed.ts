import { clamp } from '../values/geometry.ts';
import { countUpTo } from './arc-length.ts';
import type { Outline } from './outline.ts';

/** The distance at a progress, which is held to the path. */
export const distanceAt = (outline: Outline, progress: number): number => clamp(progress, 0, 1) * outline.length;

/** The knots met on the way from one distance to another, in order: those at `to`, and not those at `from`. */
export function knotsPassed({ knotDistances }: Outline, from: number, to: number): number[] {
  const knots: number[] = [];
  let next = countUpTo(knotDistances, from);
  if (to > from) while (knotDistances[next] <= to) knots.push(next++);
  else while (knotDistances[--next] >= to) if (knotDistances[next] < from) knots.push(next);
  return knots;
}
