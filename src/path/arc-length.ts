import { clamp, lerp } from '../values/geometry.ts';
import { speedAt, type Cubic } from './cubic.ts';

/** Five-point Gauss-Legendre quadrature on -1 to 1, as places and weights. */
const QUADRATURE = [
  [0, 0.5688888888888889],
  [-0.5384693101056831, 0.4786286704993665],
  [0.5384693101056831, 0.4786286704993665],
  [-0.906179845938664, 0.2369268850561891],
  [0.906179845938664, 0.2369268850561891],
];
const SPANS = 32;
const NEWTON_STEPS = 6;

function lengthBetween(cubic: Cubic, from: number, to: number): number {
  const half = (to - from) / 2;
  let sum = 0;
  for (const [place, weight] of QUADRATURE) sum += weight * speedAt(cubic, from + half * (1 + place));
  return sum * half;
}

/** How many items at the front of a sorted list are at most `value`. */
export function countUpTo(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The distance along a curve at even steps of its parameter, from 0 to its length. */
export function measure(cubic: Cubic): number[] {
  const distances = [0];
  for (let i = 0; i < SPANS; i++) distances.push(distances[i] + lengthBetween(cubic, i / SPANS, (i + 1) / SPANS));
  return distances;
}

/** The parameter that lies a distance along a curve, given what `measure` made of it. */
export function parameterAt(cubic: Cubic, distances: readonly number[], distance: number): number {
  const span = countUpTo(distances, distance) - 1;
  if (span === SPANS) return 1;
  const [from, to, wanted] = [span / SPANS, (span + 1) / SPANS, distance - distances[span]];
  let t = lerp(from, to, wanted / (distances[span + 1] - distances[span]));
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const speed = speedAt(cubic, t);
    if (speed === 0) break;
    t = clamp(t - (lengthBetween(cubic, from, t) - wanted) / speed, from, to);
  }
  return t;
}
