import { mixColors } from '../values/color.ts';
import { lerp } from '../values/geometry.ts';
import { isGradient, type ColorStop, type Fill, type Geometry, type Gradient } from './gradient.ts';

/** The same colours in `count` stops: the widest gaps are halved. */
function padded(stops: readonly ColorStop[], count: number): readonly ColorStop[] {
  const result = [...stops];
  while (result.length < count) {
    const gaps = result.slice(1).map(({ offset }, i) => offset - result[i].offset);
    const widest = gaps.indexOf(Math.max(...gaps));
    result.splice(widest + 1, 0, mixStops(result[widest], result[widest + 1], 0.5));
  }
  return result;
}

const mixStops = (from: ColorStop, to: ColorStop, progress: number): ColorStop => ({
  offset: lerp(from.offset, to.offset, progress),
  color: mixColors(from.color, to.color, progress),
});

/** As in CSS, a stop that lies before an earlier one is moved up to it. */
export function inOrder(stops: readonly ColorStop[]): ColorStop[] {
  let reached = -Infinity;
  return stops.map(({ offset, color }) => ({ offset: (reached = Math.max(reached, offset)), color }));
}

function mixGeometries(from: Geometry, to: Geometry, progress: number): Geometry {
  if (JSON.stringify(from) === JSON.stringify(to)) return from;
  if (from.type === 'linear' && to.type === 'linear' && typeof from.angle === 'number' && typeof to.angle === 'number')
    return { type: 'linear', angle: lerp(from.angle, to.angle, progress) };
  return { type: 'mixed', from, to, progress };
}

/** A flat colour counts as a gradient of the other's shape. */
const like = (fill: Fill, other: Gradient): Gradient =>
  isGradient(fill) ? fill : { ...other, stops: other.stops.map(({ offset }) => ({ offset, color: fill })) };

/** Mixes any two fills, without a jump at either end. */
export function mixFills(from: Fill, to: Fill, progress: number): Fill {
  if (!isGradient(from) && !isGradient(to)) return mixColors(from, to, progress);
  if (progress === 0 || progress === 1) return progress === 0 ? from : to;
  const { stops: first, ...start } = like(from, to as Gradient);
  const { stops: last, ...end } = like(to, from as Gradient);
  const [before, after] = [padded(first, last.length), padded(last, first.length)];
  const stops = inOrder(before.map((stop, i) => mixStops(stop, after[i], progress)));
  return { ...mixGeometries(start, end, progress), stops };
}
