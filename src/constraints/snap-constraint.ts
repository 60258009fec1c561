import { InputError } from '../errors/errors.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Rect } from '../values/geometry.ts';
import { choice, number } from '../values/types.ts';
import { SourceConstraint } from './source-constraint.ts';

type Edge = 'top' | 'right' | 'bottom' | 'left';

const edge = choice('top', 'right', 'bottom', 'left');
const isUpright = (name: string): boolean => name === 'left' || name === 'right';
const edgesOf = ({ x, y, width, height }: Rect): Record<Edge, number> => ({
  left: x,
  top: y,
  right: x + width,
  bottom: y + height,
});

/** Puts one edge of an actor on an edge of another. The other three stay, so its size changes. */
export class SnapConstraint extends withProperties(SourceConstraint, 'SnapConstraint', {
  fromEdge: { type: edge, default: 'right', doc: "The actor's edge." },
  toEdge: { type: edge, default: 'right', doc: "The source's edge." },
  offset: { type: number, default: 0, doc: 'Pixels to the right of that edge, or below it.' },
}) {
  /** @internal */
  protected override follow(space: Rect, source: Rect): Rect {
    const { fromEdge, toEdge, offset } = this.values;
    if (isUpright(fromEdge) !== isUpright(toEdge)) {
      const expected = isUpright(fromEdge) ? '"left" or "right"' : '"top" or "bottom"';
      throw new InputError(
        `${this.actor}: ${this} has toEdge "${toEdge}", expected ${expected} for fromEdge "${fromEdge}"`,
      );
    }
    const edges = edgesOf(space);
    edges[fromEdge] = edgesOf(source)[toEdge] + offset;
    const { left, top, right, bottom } = edges;
    return { x: left, y: top, width: right - left, height: bottom - top };
  }
}
