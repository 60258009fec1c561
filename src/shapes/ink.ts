import { InputError } from '../errors/errors.ts';
import { between } from '../path/cubic.ts';
import type { Color } from '../values/color.ts';
import { clamp, lerp, type Point, type Rect, type Size } from '../values/geometry.ts';
import { CORNERS, isGradient } from './gradient.ts';
import type { ColorStop, Fill, Geometry, LinearGeometry, RadialGeometry } from './gradient.ts';

/** A gradient in an item's plane. The offset at a point is the sum of its two parts; only a mix has both. */
export interface PlacedGradient {
  /** Gives `x * [0] + y * [1] + [2]`. */
  readonly linear?: readonly [number, number, number];
  /** Gives the distance from the centre, once each axis is multiplied by its scale. */
  readonly radial?: { readonly center: Point; readonly scale: Point };
  readonly stops: readonly ColorStop[];
}

/** A fill as the display list carries it. With a gradient, the colour is white and multiplies it. */
export interface Ink {
  readonly color: Color;
  readonly gradient?: PlacedGradient;
}

/** A geometry in a box of known size: in pixels from its corner, and in radians. */
interface Field {
  /** The radial part's weight. */
  readonly roundness: number;
  readonly angle?: number;
  readonly center?: Point;
  readonly radii?: Point;
}

const WHITE: Color = { r: 255, g: 255, b: 255, a: 1 };
/** In pixels. It keeps a gradient with no extent finite. */
const LEAST = 1e-3;

function angleOf({ angle }: LinearGeometry, { width, height }: Size): number {
  if (typeof angle === 'number') return (angle * Math.PI) / 180;
  // The other two corners lie half-way.
  const slant = Math.atan2(height, width);
  return [slant, Math.PI - slant, Math.PI + slant, 2 * Math.PI - slant][CORNERS.indexOf(angle)];
}

function radiiOf({ shape, center, size, radius }: RadialGeometry, { width, height }: Size): Point {
  if (radius) return radius;
  if (typeof size !== 'string') return { x: size.x * width, y: size.y * (shape === 'circle' ? width : height) };
  const pick = size.startsWith('closest') ? Math.min : Math.max;
  const reach = (at: number): number => pick(Math.abs(at), Math.abs(1 - at));
  const [x, y, toCorner] = [reach(center.x) * width, reach(center.y) * height, size.endsWith('corner')];
  if (shape === 'ellipse') return toCorner ? { x: x * Math.SQRT2, y: y * Math.SQRT2 } : { x, y };
  const both = toCorner ? Math.hypot(x, y) : pick(x, y);
  return { x: both, y: both };
}

function fieldOf(geometry: Geometry, box: Size): Field {
  if (geometry.type === 'linear') return { roundness: 0, angle: angleOf(geometry, box) };
  if (geometry.type === 'radial') {
    const center = { x: geometry.center.x * box.width, y: geometry.center.y * box.height };
    return { roundness: 1, center, radii: radiiOf(geometry, box) };
  }
  const [from, to, { progress }] = [fieldOf(geometry.from, box), fieldOf(geometry.to, box), geometry];
  const mix = <T>(a: T | undefined, b: T | undefined, by: (a: T, b: T, t: number) => T): T | undefined =>
    a === undefined || b === undefined ? (a ?? b) : by(a, b, progress);
  return {
    roundness: clamp(lerp(from.roundness, to.roundness, progress), 0, 1),
    angle: mix(from.angle, to.angle, lerp),
    center: mix(from.center, to.center, between),
    radii: mix(from.radii, to.radii, between),
  };
}

function linearPart(angle: number, { x, y, width, height }: Rect, weight: number): PlacedGradient['linear'] {
  const [dx, dy] = [Math.sin(angle), -Math.cos(angle)];
  const rate = weight / Math.max(Math.abs(width * dx) + Math.abs(height * dy), LEAST);
  return [dx * rate, dy * rate, weight / 2 - rate * (dx * (x + width / 2) + dy * (y + height / 2))];
}

/** Spreads a fill over a box. Beyond it, a gradient keeps its end colours. */
export function inkOf(fill: Fill, box: Rect): Ink {
  if (!isGradient(fill)) return { color: fill };
  const { roundness, angle, center, radii } = fieldOf(fill, box);
  const linear = angle !== undefined && { linear: linearPart(angle, box, 1 - roundness) };
  const radial = center &&
    radii && {
      radial: {
        center: { x: box.x + center.x, y: box.y + center.y },
        scale: { x: roundness / Math.max(radii.x, LEAST), y: roundness / Math.max(radii.y, LEAST) },
      },
    };
  const numbers = [...((linear && linear.linear) || []), radial?.radial.center.x ?? 0, radial?.radial.center.y ?? 0];
  if (![...numbers, radial?.radial.scale.x ?? 0, radial?.radial.scale.y ?? 0].every(Number.isFinite))
    throw new InputError('its gradient is too large to compute with (check the angle, centre and size)');
  return { color: WHITE, gradient: { ...linear, ...radial, stops: fill.stops } };
}
