import type { ColorStop } from '../../src/shapes/gradient.ts';
import type { PlacedGradient } from '../../src/shapes/ink.ts';
import type { Inputs } from './batch.ts';
import type { Placement } from './placement.ts';
import { Feature, withStops } from './shaders.ts';

/** A box or a mask whose colour may be multiplied by a gradient. */
export interface Graded {
  readonly gradient?: PlacedGradient;
}

/** Two stops at one offset are this far apart, at the least. */
const LEAST_GAP = 1e-6;

/** Fills in the inputs of a gradient, and returns the features that read them. */
export function shadeGradient(inputs: Inputs, placement: Placement, gradient: PlacedGradient | undefined): number {
  if (!gradient) return 0;
  const { linear, radial, stops } = gradient;
  const { inverse: m, perspective } = placement;
  /** Turns a linear function of the local plane into one of output pixels. */
  const setRow = (input: Float32Array, x: number, y: number, constant: number): void => {
    for (let i = 0; i < 3; i++) input[i] = x * m[i] + y * m[3 + i] + constant * m[6 + i];
  };
  if (linear) setRow(inputs.gradientT, ...linear);
  if (radial) {
    const { center, scale } = radial;
    setRow(inputs.gradientU, scale.x, 0, -center.x * scale.x);
    setRow(inputs.gradientV, 0, scale.y, -center.y * scale.y);
  }
  setRow(inputs.depth, 0, 0, 1);
  const slope = (row: Float32Array): number => Math.hypot(row[0], row[1]);
  const perPixel =
    (linear ? slope(inputs.gradientT) : 0) + (radial ? Math.max(slope(inputs.gradientU), slope(inputs.gradientV)) : 0);
  const { left, top, right, bottom } = placement.bounds;
  const nearness = perspective ? Math.abs((m[6] * (left + right) + m[7] * (top + bottom)) / 2 + m[8]) : 1;
  inputs.ramp = rampOf(stops, Math.max(perPixel / Math.max(nearness, 1e-6), LEAST_GAP));
  const parts = (linear ? Feature.LINEAR : 0) | (radial ? Feature.RADIAL : 0);
  return withStops(parts | (perspective ? Feature.PERSPECTIVE : 0), stops.length);
}

/**
 * The first colour, and then two vec4s for each further stop: the change of colour, and the line that gives the share
 * of it from the offset. No change is narrower than `pixel`, which antialiases hard stops.
 */
function rampOf(stops: readonly ColorStop[], pixel: number): Float32Array {
  const colors = stops.map(({ color: { r, g, b, a } }) => [(r / 255) * a, (g / 255) * a, (b / 255) * a, a]);
  const ramp = new Float32Array(4 * (2 * stops.length - 1));
  ramp.set(colors[0]);
  for (let i = 1; i < stops.length; i++) {
    const [from, to] = [stops[i - 1].offset, stops[i].offset];
    const rate = 1 / Math.max(to - from, pixel);
    const change = colors[i].map((level, channel) => level - colors[i - 1][channel]);
    ramp.set([...change, rate, 0.5 - (rate * (from + to)) / 2], 8 * i - 4);
  }
  return ramp;
}
