import type { SizeRequest } from '../size-request.ts';

/**
 * Shares `room` among requests. Each gets its minimum, even if that overflows; then all grow at the same pace, each
 * until it has its natural size; what is still left goes in equal parts to those that expand.
 */
export function distribute(requests: readonly SizeRequest[], room: number, expands: readonly boolean[]): number[] {
  const sizes = requests.map(({ min }) => min);
  const wants = requests.map(({ min, natural }, index) => ({ index, gap: natural - min }));
  let spare = room - sum(sizes);
  if (spare <= 0) return sizes;
  // A gap is negative where spans have spread a grid's minimum and natural sizes differently. It gives room back.
  let waiting = wants.length;
  for (const { index, gap } of wants.sort((a, b) => a.gap - b.gap)) {
    const share = Math.min(gap, spare / waiting--);
    // Adding the gap back could fall a rounding error short, which is enough to wrap a line of text.
    sizes[index] = share > gap - ROUNDING ? requests[index].natural : sizes[index] + share;
    spare -= share;
  }
  const bonus = spare / expands.filter(Boolean).length;
  return sizes.map((size, index) => (expands[index] ? size + bonus : size));
}

/** Lengths that differ by less than this many pixels differ only by floating-point error. */
export const ROUNDING = 1e-6;

export const sum = (lengths: readonly number[]): number => lengths.reduce((total, length) => total + length, 0);

const largest = (lengths: readonly number[]): number => lengths.reduce((a, b) => Math.max(a, b), 0);

/** The room that the gaps between `count` things take. */
export const gaps = (count: number, spacing: number): number => Math.max(0, count - 1) * spacing;

/** What things ask for when they follow one another. */
export function inSeries(requests: readonly SizeRequest[], spacing: number): SizeRequest {
  const between = gaps(requests.length, spacing);
  return {
    min: sum(requests.map(({ min }) => min)) + between,
    natural: sum(requests.map(({ natural }) => natural)) + between,
  };
}

/** What things ask for when they share the same room. */
export function inParallel(requests: readonly SizeRequest[]): SizeRequest {
  return { min: largest(requests.map(({ min }) => min)), natural: largest(requests.map(({ natural }) => natural)) };
}
