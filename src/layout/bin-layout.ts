import { withProperties } from '../properties/with-properties.ts';
import type { Size } from '../values/geometry.ts';
import { boolean, nullable } from '../values/types.ts';
import { leftToRight, snapOutwards } from './fit.ts';
import { LayoutManager, type LayoutChild, type LayoutContainer } from './layout-manager.ts';
import { align } from './layout-types.ts';
import type { Align, SizeRequest } from './size-request.ts';

const LAYER = {
  xAlign: { type: nullable(align), default: null, doc: "In place of the layout's `xAlign`." },
  yAlign: { type: nullable(align), default: null, doc: "In place of the layout's `yAlign`." },
} as const;

const SHARE_BEFORE: Record<Align, number> = { fill: 0, start: 0, center: 0.5, end: 1 };

/** Stacks the children on top of one another. One that expands follows its own alignment, and the rest the layout's. */
export class BinLayout extends withProperties(LayoutManager, 'BinLayout', {
  xAlign: { type: align, default: 'center', doc: 'Where children that do not expand lie, from side to side.' },
  yAlign: { type: align, default: 'center', doc: 'Where children that do not expand lie, from top to bottom.' },
  snapToPixels: {
    type: boolean,
    default: false,
    doc: 'Whether places round down to whole pixels and sizes up, as in Clutter.',
  },
}) {
  override preferredWidth({ children }: LayoutContainer, forHeight: number | null): SizeRequest {
    return largest(children.map((child) => child.preferredWidth(forHeight)));
  }

  override preferredHeight({ children }: LayoutContainer, forWidth: number | null): SizeRequest {
    return largest(children.map((child) => child.preferredHeight(forWidth)));
  }

  override allocate({ children }: LayoutContainer, size: Size): void {
    for (const child of children) {
      const [layer, fixed] = [child.data(LAYER), child.fixedPosition];
      const pinned = (wanted: Align): Align => (fixed && wanted !== 'fill' ? 'start' : wanted);
      const xAlign = child.xExpand ? child.xAlign : pinned(layer.xAlign ?? this.values.xAlign);
      const yAlign = child.yExpand ? child.yAlign : pinned(layer.yAlign ?? this.values.yAlign);
      const { x, y } = fixed ?? { x: 0, y: 0 };
      const room = { width: Math.max(0, size.width - x), height: Math.max(0, size.height - y) };
      const { width, height } = sizeIn(room, child, xAlign === 'fill', yAlign === 'fill');
      const side = fixed && !child.xExpand ? xAlign : leftToRight(xAlign, child.actor.layoutNode.textDirection);
      const space = {
        x: x + (room.width - width) * SHARE_BEFORE[side],
        y: y + (room.height - height) * SHARE_BEFORE[yAlign],
        width,
        height,
      };
      const snapped = snapOutwards(space);
      child.allocate(this.values.snapToPixels ? snapOutwards({ ...space, x: snapped.x, y: snapped.y }) : space);
    }
  }
}

const largest = (requests: readonly SizeRequest[]): SizeRequest => ({
  min: requests.reduce((most, { min }) => Math.max(most, min), 0),
  natural: requests.reduce((most, { natural }) => Math.max(most, natural), 0),
});

function sizeIn(room: Size, child: LayoutChild, fillsWidth: boolean, fillsHeight: boolean): Size {
  const widthFor = (height: number | null): number =>
    fillsWidth ? room.width : Math.min(room.width, child.preferredWidth(height).natural);
  const heightFor = (width: number | null): number =>
    fillsHeight ? room.height : Math.min(room.height, child.preferredHeight(width).natural);
  if (child.requestMode === 'widthForHeight') return { width: widthFor(heightFor(null)), height: heightFor(null) };
  return { width: widthFor(null), height: heightFor(widthFor(null)) };
}
