import { Ruler } from './ruler.ts';
import type { Run } from './shape-item.ts';

/** Which part of an outline is stroked, in shares of its length. */
export interface Trim {
  readonly trimStart: number;
  readonly trimEnd: number;
  readonly trimOffset: number;
  readonly trimMode: 'sequential' | 'parallel';
}

/** In pixels. Anything shorter is rounding, and would show as a dot under a round cap. */
const SLIVER = 1e-6;

type Span = readonly [from: number, to: number];

function cut(ruler: Ruler, spans: readonly Span[], joins: boolean): Run[] {
  const { run, length } = ruler;
  const kept = spans
    .map(([from, to]): Span => [Math.max(from, 0), Math.min(to, length)])
    .filter(([from, to]) => to - from > SLIVER);
  if (kept.some(([from, to]) => to - from > length - SLIVER)) return [run];
  const parts = kept.map(([from, to]) => ({ segments: ruler.slice(from, to), closed: false, skipped: from }));
  if (!joins || !run.closed || parts.length < 2) return parts;
  return [{ ...parts[0], segments: parts.flatMap(({ segments }) => segments) }];
}

/** What a trim leaves. With `joins`, a part that passes the start of a closed run stays in one piece. */
export function trimmed(runs: readonly Run[], trim: Trim, joins: boolean): readonly Run[] {
  const share = Math.abs(trim.trimEnd - trim.trimStart);
  if (share === 0 || share === 1) return share === 0 ? [] : runs;
  const moved = Math.min(trim.trimStart, trim.trimEnd) + trim.trimOffset;
  const start = moved - Math.floor(moved);
  const rulers = runs.map((run) => new Ruler(run));
  const total = rulers.reduce((sum, { length }) => sum + length, 0);
  let passed = 0;
  return rulers.flatMap((ruler) => {
    const [whole, before] = trim.trimMode === 'parallel' ? [ruler.length, 0] : [total, passed];
    passed += ruler.length;
    const spans = [start, start - 1].map((from): Span => [from * whole - before, (from + share) * whole - before]);
    return cut(ruler, spans, joins);
  });
}
