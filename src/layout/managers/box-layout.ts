import { withProperties } from '../../properties/with-properties.ts';
import type { Size } from '../../values/geometry.ts';
import { boolean, length } from '../../values/types.ts';
import { LayoutManager, type LayoutChild, type LayoutContainer } from '../layout-manager.ts';
import type { SizeRequest } from '../size-request.ts';
import { axisOf, endToEnd, HORIZONTAL, orientation, VERTICAL, type Axis } from './axis.ts';
import { pack } from './box-packing.ts';
import { CHILD_DATA } from './child-data.ts';
import { distribute, gaps, inParallel, inSeries } from './distribute.ts';

/** Puts children in one row or one column. */
export class BoxLayout extends withProperties(LayoutManager, 'BoxLayout', {
  orientation: { type: orientation, default: 'horizontal', doc: 'Whether it makes a row or a column.' },
  spacing: { type: length, default: 0, doc: 'The gap between neighbours, in pixels.' },
  homogeneous: { type: boolean, default: false, doc: 'Whether all children get slots of one size.' },
  packStart: { type: boolean, default: false, doc: 'Whether the children run back from the far end.' },
  legacyPacking: {
    type: boolean,
    default: false,
    doc: 'Whether it sizes and aligns children that do not expand exactly as Clutter 1.26 does.',
  },
}) {
  override preferredWidth({ children }: LayoutContainer, forHeight: number | null): SizeRequest {
    return this.#request(children, HORIZONTAL, forHeight);
  }

  override preferredHeight({ children }: LayoutContainer, forWidth: number | null): SizeRequest {
    return this.#request(children, VERTICAL, forWidth);
  }

  override allocate({ children, textDirection }: LayoutContainer, size: Size): void {
    const { spacing, homogeneous, packStart, legacyPacking } = this.values;
    const axis = axisOf(this.values.orientation);
    const [room, breadth] = [axis.lengthOf(size), axis.cross.lengthOf(size)];
    const isRtl = textDirection === 'rtl';
    const isReversed = packStart !== (isRtl && axis === HORIZONTAL);
    endToEnd(this.#slots(children, room, breadth), spacing).forEach((slot, index) => {
      const child = children[index];
      const shrinks = legacyPacking && homogeneous && !expands(child, axis);
      const length = shrinks ? axis.request(child, breadth).min : slot.length;
      const offset = slot.start + (slot.length - length) / 2;
      const start = isReversed ? room - offset - length : offset;
      child.allocate(pack(child, axis.rect({ start, length }, { start: 0, length: breadth }), isRtl, legacyPacking));
    });
  }

  #request(children: readonly LayoutChild[], axis: Axis, across: number | null): SizeRequest {
    const { spacing, homogeneous, legacyPacking } = this.values;
    if (axis !== axisOf(this.values.orientation)) {
      const slots = across === null ? null : this.#slots(children, across, null);
      return inParallel(children.map((child, index) => axis.request(child, slots?.[index] ?? null)));
    }
    const requests = children.map((child) => axis.request(child, across));
    if (homogeneous && !legacyPacking) requests.fill(inParallel(requests));
    return inSeries(requests, spacing);
  }

  /** The length of each child's slot. */
  #slots(children: readonly LayoutChild[], room: number, breadth: number | null): number[] {
    const axis = axisOf(this.values.orientation);
    const shared = Math.max(0, room - gaps(children.length, this.values.spacing));
    if (this.values.homogeneous) return children.map(() => shared / children.length);
    return distribute(
      children.map((child) => axis.request(child, breadth)),
      shared,
      children.map((child) => expands(child, axis)),
    );
  }
}

const expands = (child: LayoutChild, axis: Axis): boolean => child.data(CHILD_DATA).expand || axis.expands(child);
