import type { Rect, Size } from '../../values/geometry.ts';
import type { LayoutChild } from '../layout-manager.ts';
import type { Align } from '../size-request.ts';
import { CHILD_DATA } from './child-data.ts';

const SHARE_BEFORE: Record<Align, number> = { start: 0, center: 0.5, fill: 0.5, end: 1 };

/** The part of its slot that a child gets. One that expands, either way, gets all of it. */
export function pack(child: LayoutChild, slot: Rect, isRtl: boolean, isLegacy: boolean): Rect {
  if (child.xExpand || child.yExpand) return slot;
  const { xFill, yFill, xAlign, yAlign } = child.data(CHILD_DATA);
  const { width, height } = sizeWithin(child, slot, xFill, yFill);
  const left = SHARE_BEFORE[xAlign ?? (isLegacy ? 'center' : child.xAlign)];
  const top = SHARE_BEFORE[yAlign ?? (isLegacy ? 'center' : child.yAlign)];
  return {
    x: slot.x + (slot.width - width) * (isRtl ? 1 - left : left),
    y: slot.y + (slot.height - height) * top,
    width,
    height,
  };
}

function sizeWithin(child: LayoutChild, slot: Size, xFill: boolean, yFill: boolean): Size {
  const widthAt = (height: number): number =>
    xFill ? slot.width : Math.min(slot.width, child.preferredWidth(height).natural);
  const heightAt = (width: number): number =>
    yFill ? slot.height : Math.min(slot.height, child.preferredHeight(width).natural);
  if (child.requestMode === 'widthForHeight') {
    const height = heightAt(slot.width);
    return { width: widthAt(height), height };
  }
  const width = widthAt(slot.height);
  return { width, height: heightAt(width) };
}
