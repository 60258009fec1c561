import { withProperties } from '../properties/with-properties.ts';
import type { Rect } from '../values/geometry.ts';
import { choice, number } from '../values/types.ts';
import { SourceConstraint } from './source-constraint.ts';

const BOUND = {
  x: ['x'],
  y: ['y'],
  width: ['width'],
  height: ['height'],
  position: ['x', 'y'],
  size: ['width', 'height'],
  all: ['x', 'y', 'width', 'height'],
} as const;

/** Gives an actor the position or the size of another. */
export class BindConstraint extends withProperties(SourceConstraint, 'BindConstraint', {
  coordinate: { type: choice(...(Object.keys(BOUND) as (keyof typeof BOUND)[])), default: 'x', doc: 'What it copies.' },
  offset: { type: number, default: 0, doc: 'Pixels added to each number that it copies.' },
}) {
  /** @internal */
  protected override follow(space: Rect, source: Rect): Rect {
    const bound = { ...space };
    for (const part of BOUND[this.values.coordinate]) bound[part] = source[part] + this.values.offset;
    return bound;
  }
}
