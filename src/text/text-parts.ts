import type { Text } from '../actors/text.ts';
import type { Rect } from '../values/geometry.ts';
import { boxRound, clustersOf, type Cluster } from './clusters.ts';
import { characterRanges, rangeAt, wordRanges, type TextRange } from './segments.ts';
import { Pose, TextPart, type TextUnit } from './text-part.ts';

/** A part that is not at rest, and the box that it turns and scales in. */
export interface Posed {
  readonly part: TextPart;
  readonly box: Rect;
}

const OUTERMOST_FIRST: readonly TextUnit[] = ['line', 'word', 'character'];

/** The lines, words and characters of one Text. Each is made when it is first asked for, and then kept. */
export class TextParts {
  readonly #owner: Text;
  readonly #made: Record<TextUnit, TextPart[]> = { line: [], word: [], character: [] };
  #segments: { text: string; word?: TextRange[]; character?: TextRange[] } = { text: '' };

  constructor(owner: Text) {
    this.#owner = owner;
  }

  /** In reading order. */
  of(unit: TextUnit): TextPart[] {
    const [made, { length }] = [this.#made[unit], this.ranges(unit)];
    while (made.length < length) made.push(new TextPart(this.#owner, unit, made.length));
    return made.slice(0, length);
  }

  ranges(unit: TextUnit): readonly TextRange[] {
    if (unit === 'line') return this.#owner.placed.layout.lines;
    const { text } = this.#owner.styled;
    if (this.#segments.text !== text) this.#segments = { text };
    return (this.#segments[unit] ??= unit === 'word' ? wordRanges(text) : characterRanges(text));
  }

  /** In the Text's pixels. */
  boxOf({ start, end }: TextRange): Rect {
    const { layout, top } = this.#owner.placed;
    const inside = clustersOf(layout).filter(({ offset }) => offset >= start && offset < end);
    const box = boxRound(layout, inside);
    return { ...box, y: box.y + top };
  }

  /** What moves each cluster that is not at rest, outermost first. */
  poses(): Map<Cluster, Posed[]> {
    const poses = new Map<Cluster, Posed[]>();
    for (const unit of OUTERMOST_FIRST) {
      const moved = this.#made[unit].filter((part) => !part.isAtRest);
      if (moved.length === 0) continue;
      const { layout } = this.#owner.placed;
      const ranges = this.ranges(unit);
      const members = new Map(moved.map(({ index }): [number, Cluster[]] => [index, []]));
      for (const cluster of clustersOf(layout)) {
        members.get(unit === 'line' ? cluster.line : rangeAt(ranges, cluster.offset))?.push(cluster);
      }
      for (const part of moved) {
        const clusters = members.get(part.index)!;
        // The space after a word goes with it, and so its underline does, but is no part of its box.
        const inked = unit === 'line' ? clusters : clusters.filter(({ offset }) => offset < ranges[part.index].end);
        const posed = { part, box: boxRound(layout, inked) };
        for (const cluster of clusters) poses.set(cluster, [...(poses.get(cluster) ?? []), posed]);
      }
    }
    return poses;
  }

  /** Puts each part that has faded right out back at rest, however it went. */
  restoreHidden(): void {
    for (const part of Object.values(this.#made).flat()) if (part.opacity === 0) part.set(Pose.defaults);
  }

  /** Stops all that animates them. */
  dispose(): void {
    for (const part of Object.values(this.#made).flat()) part.dispose();
  }
}
