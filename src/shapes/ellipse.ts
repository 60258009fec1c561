import type { Painter } from '../paint/painter.ts';
import { withProperties } from '../properties/with-properties.ts';
import { TRANSPARENT } from '../values/color.ts';
import { clamp, type Point, type Rect, type Size } from '../values/geometry.ts';
import { choice, fraction, number } from '../values/types.ts';
import { paintBox } from './paint-box.ts';
import { mapRuns, reversed, straight } from './runs.ts';
import { Shape } from './shape.ts';
import type { Figure, Run, Stretch } from './shape-item.ts';

/** The most degrees that one cubic stands for. It then strays by 4 millionths of the radius. */
const STEP = 45;

/** The point at some degrees clockwise from the top of a circle about the origin. */
export function onCircle(radius: number, degrees: number): Point {
  const angle = (degrees * Math.PI) / 180;
  return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
}

/** Stretches the unit circle's plane so that the circle fills a box. */
export const inscribed = (runs: readonly Run[], { width, height }: Size): Run[] =>
  mapRuns(runs, ({ x, y }) => ({ x: ((1 + x) * width) / 2, y: ((1 + y) * height) / 2 }));

function arc(radius: number, start: number, sweep: number): Stretch[] {
  const count = Math.ceil(Math.abs(sweep) / STEP);
  const handle = (4 / 3) * Math.tan((sweep * Math.PI) / (720 * count));
  const along = ({ x, y }: Point, by: number): Point => ({ x: x - y * by, y: y + x * by });
  return Array.from({ length: count }, (_, i) => {
    const [from, to] = [i, i + 1].map((step) => onCircle(radius, start + (((sweep * step) / count) % 360)));
    return { cubic: [from, along(from, handle), along(to, -handle), to], isLine: false };
  });
}

/** The ellipse that fills the box, or a ring, a sector or an arc of it. */
export class Ellipse extends withProperties(Shape, 'Ellipse', {
  startAngle: { type: number, default: 0, doc: 'Where it starts, in degrees clockwise from the top.' },
  endAngle: { type: number, default: 360, doc: 'Where it ends. Before `startAngle`, it runs anticlockwise.' },
  innerRadius: { type: fraction, default: 0, doc: "The hole's share of the radius." },
  closure: {
    type: choice('sector', 'chord', 'open'),
    default: 'sector',
    doc: 'How the ends of a part are joined: by way of the centre or the hole, directly, or not at all.',
  },
}) {
  /** With one side set, it is a circle. */
  override measureContent(width: number | null, height: number | null): Size | null {
    const side = width ?? height;
    return side === null ? null : { width: side, height: side };
  }

  /** @internal */
  protected get fitsBox(): boolean {
    return true;
  }

  /** @internal */
  protected trace(size: Size): Run[] {
    return inscribed(this.#unitRuns(), size);
  }

  /** @internal A disc is a box with round corners, which needs no texture. */
  protected override paintInside(painter: Painter, inside: Figure, box: Rect): void {
    const { fill, startAngle, endAngle, innerRadius } = this.values;
    const isDisc = box.width === box.height && innerRadius === 0 && Math.abs(endAngle - startAngle) >= 360;
    if (isDisc) paintBox(painter, box, { fill, radius: box.width / 2, borderWidth: 0, borderColor: TRANSPARENT });
    else super.paintInside(painter, inside, box);
  }

  #unitRuns(): Run[] {
    const { startAngle, endAngle, innerRadius, closure } = this.values;
    const sweep = clamp(endAngle - startAngle, -360, 360);
    if (sweep === 0) return [];
    const outer = arc(1, startAngle, sweep);
    const hole = reversed({ segments: innerRadius > 0 ? arc(innerRadius, startAngle, sweep) : [], closed: true });
    if (Math.abs(sweep) === 360) return [{ segments: outer, closed: true }, ...(innerRadius > 0 ? [hole] : [])];
    if (closure === 'open') return [{ segments: outer, closed: false }];
    const [start, end] = [outer[0].cubic[0], outer.at(-1)!.cubic[3]];
    const [enter, leave] = [onCircle(innerRadius, startAngle + sweep), onCircle(innerRadius, startAngle)];
    const back =
      closure === 'chord' ? [straight(end, start)] : [straight(end, enter), ...hole.segments, straight(leave, start)];
    return [{ segments: [...outer, ...back], closed: true }];
  }
}
