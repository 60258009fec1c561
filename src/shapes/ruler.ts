import { countUpTo, measure, parameterAt } from '../path/arc-length.ts';
import { partOf, pointAt } from '../path/cubic.ts';
import { clamp, type Point } from '../values/geometry.ts';
import type { Run, Stretch } from './shape-item.ts';

/** Finds places on a run by their distance along it. */
export class Ruler {
  readonly run: Run;
  /** The distance at which each segment starts, and then the length. */
  readonly marks: number[] = [0];
  readonly #tables: (readonly number[])[];

  constructor(run: Run) {
    this.run = run;
    this.#tables = run.segments.map(({ cubic, isLine }) =>
      isLine ? [Math.hypot(cubic[3].x - cubic[0].x, cubic[3].y - cubic[0].y)] : measure(cubic),
    );
    for (const table of this.#tables) this.marks.push(this.length + table.at(-1)!);
  }

  get length(): number {
    return this.marks.at(-1)!;
  }

  pointAt(distance: number): Point {
    const index = this.#indexAt(distance);
    return pointAt(this.run.segments[index].cubic, this.#parameter(index, distance));
  }

  /** The curves from one distance to a later one. */
  slice(from: number, to: number): Stretch[] {
    const parts: Stretch[] = [];
    for (let i = this.#indexAt(from); i < this.#tables.length && this.marks[i] < to; i++) {
      parts.push(this.#part(i, from, to));
    }
    return parts;
  }

  /** The one curve between two distances that no segment's end lies between. */
  piece(from: number, to: number): Stretch {
    return this.#part(this.#indexAt((from + to) / 2), from, to);
  }

  #part(index: number, from: number, to: number): Stretch {
    const { cubic, isLine } = this.run.segments[index];
    return { cubic: partOf(cubic, this.#parameter(index, from), this.#parameter(index, to)), isLine };
  }

  #indexAt(distance: number): number {
    return clamp(countUpTo(this.marks, distance) - 1, 0, this.#tables.length - 1);
  }

  #parameter(index: number, distance: number): number {
    const [start, end] = [this.marks[index], this.marks[index + 1]];
    if (distance <= start || distance >= end) return distance <= start ? 0 : 1;
    const { cubic, isLine } = this.run.segments[index];
    return isLine ? (distance - start) / (end - start) : parameterAt(cubic, this.#tables[index], distance - start);
  }
}
