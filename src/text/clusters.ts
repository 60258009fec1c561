import type { Rect } from '../values/geometry.ts';
import type { GlyphRun, TextLayout } from './text-layout.ts';

/** Glyphs that cannot be parted, such as a letter and its accent or a ligature, and their room in their line. */
export interface Cluster {
  /** In the text, of the first character that it stands for. */
  readonly offset: number;
  readonly line: number;
  readonly run: GlyphRun;
  readonly left: number;
  readonly right: number;
}

const known = new WeakMap<TextLayout, readonly Cluster[]>();

/** A layout's clusters, line by line and from left to right. */
export function clustersOf(layout: TextLayout): readonly Cluster[] {
  const found = known.get(layout);
  if (found) return found;
  const clusters: Cluster[] = [];
  layout.lines.forEach(({ runs }, line) => {
    for (const run of runs) {
      let pen = run.x;
      for (const { cluster: offset, advance } of run.glyphs) {
        const last = clusters.at(-1);
        const left = last?.run === run && last.offset === offset ? clusters.pop()!.left : pen;
        clusters.push({ offset, line, run, left, right: (pen += advance) });
      }
    }
  });
  known.set(layout, clusters);
  return clusters;
}

/** The box round some clusters, as high as their lines. */
export function boxRound(layout: TextLayout, clusters: readonly Cluster[]): Rect {
  if (clusters.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  const x = clusters.reduce((least, { left }) => Math.min(least, left), Infinity);
  const end = clusters.reduce((most, { right }) => Math.max(most, right), -Infinity);
  const [first, last] = [clusters[0], clusters.at(-1)!].map(({ line }) => layout.lines[line].box);
  return { x, y: first.y, width: end - x, height: last.y + last.height - first.y };
}
