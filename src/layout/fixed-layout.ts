import { withProperties } from '../properties/with-properties.ts';
import type { Rect } from '../values/geometry.ts';
import { LayoutManager, type LayoutChild, type LayoutContainer } from './layout-manager.ts';
import type { SizeRequest } from './size-request.ts';

/** The space of a child that nothing places: at its own position, and of its natural size. */
export function fixedSpace(child: LayoutChild): Rect {
  const { x, y } = child.actor.values;
  const { width, height } = child.preferredSize();
  return { x: x ?? 0, y: y ?? 0, width: width.natural, height: height.natural };
}

/** The box of such a child, if its size is set and it has no margins: then there is nothing to measure or to align. */
export function plainBox(actor: LayoutChild['actor']): Rect | undefined {
  const { x, y, width, height, marginLeft, marginTop, marginRight, marginBottom } = actor.values;
  if (width === null || height === null || marginLeft || marginTop || marginRight || marginBottom) return undefined;
  // Adding 0 turns -0 into 0, as adding a margin would.
  return { x: (x ?? 0) + 0, y: (y ?? 0) + 0, width: width + 0, height: height + 0 };
}

/** How far the children reach from the origin. As in Clutter, hidden ones count. */
export function fixedExtent({ actor }: LayoutContainer, side: 'width' | 'height'): SizeRequest {
  const extent = { min: 0, natural: 0 };
  for (const child of actor.children) {
    const start = child.values[side === 'width' ? 'x' : 'y'] ?? 0;
    const { min, natural } = child.layoutNode.preferredSize()[side];
    extent.min = Math.max(extent.min, start + min);
    extent.natural = Math.max(extent.natural, start + natural);
  }
  return extent;
}

/** Leaves each child at its own `x` and `y`, with its natural size. An actor with no layout does the same. */
export class FixedLayout extends withProperties(LayoutManager, 'FixedLayout', {}) {
  override preferredWidth(container: LayoutContainer): SizeRequest {
    return fixedExtent(container, 'width');
  }

  override preferredHeight(container: LayoutContainer): SizeRequest {
    return fixedExtent(container, 'height');
  }

  /** A child that is given no space finds its fixed one by itself. */
  override allocate(): void {}
}
