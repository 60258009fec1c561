import type { Size } from '../values/geometry.ts';
import { choice, either, nullable, number, record } from '../values/types.ts';
import { isRecord, type ValueType } from '../values/value-type.ts';

/** A position in space, in pixels. z grows towards the viewer. */
export interface Point3D {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** The nine named places of a box, as shares of its width and height. */
export const PLACES = {
  topLeft: [0, 0],
  top: [0.5, 0],
  topRight: [1, 0],
  left: [0, 0.5],
  center: [0.5, 0.5],
  right: [1, 0.5],
  bottomLeft: [0, 1],
  bottom: [0.5, 1],
  bottomRight: [1, 1],
} as const;

type Place = keyof typeof PLACES;
type Point3DInput = { x: number; y: number; z?: number } | readonly [x: number, y: number, z?: number];

/** What one scale or one rotation happens about. */
export type Center = Point3D | Place | null;

const whole = record<Point3D, Point3DInput>('point3d', { x: number, y: number, z: number });

/** A point whose z may be left out. */
export const point3d: ValueType<Point3D, Point3DInput> = {
  ...whole,
  schema: { type: ['object', 'array'] },
  read(input) {
    if (Array.isArray(input)) return whole.read(input.length === 2 ? [...input, 0] : input);
    return isRecord(input) ? whole.read({ ...input, z: input.z ?? 0 }) : undefined;
  },
};

export const center = nullable(either(point3d, choice(...(Object.keys(PLACES) as Place[]))));

export function locate(center: Center, { width, height }: Size): Point3D {
  if (typeof center !== 'string') return center ?? { x: 0, y: 0, z: 0 };
  return { x: PLACES[center][0] * width, y: PLACES[center][1] * height, z: 0 };
}
