import type { EasingFunction } from '../easing/easing.ts';

const smoothstep = (t: number): number => t * t * (3 - 2 * t);
const triangle = (t: number): number => 1 - Math.abs(2 * t - 1);
const quarterSine = (t: number): number => Math.sin((t * Math.PI) / 2);
/** Early Clutter counted in 16 bits, and doubled its way through them. */
const doubling = (t: number): number => (2 ** (16 * t) - 1) / (2 ** 16 - 1);

/** The alpha functions of early Clutter. Unlike an easing, a wave need not start at 0 or end at 1. */
export const WAVES = {
  rampInc: (t) => t,
  rampDec: (t) => 1 - t,
  ramp: triangle,
  sine: (t) => (1 - Math.cos(2 * Math.PI * t)) / 2,
  sineInc: quarterSine,
  sineDec: (t) => quarterSine(1 - t),
  sineHalf: (t) => quarterSine(triangle(t)),
  square: (t) => (t > 0.5 ? 1 : 0),
  smoothstepInc: smoothstep,
  smoothstepDec: (t) => smoothstep(1 - t),
  expInc: doubling,
  expDec: (t) => doubling(1 - t),
} satisfies Record<string, EasingFunction>;

/** The name of a ramp or a wave. */
export type Wave = keyof typeof WAVES;

export const isWave = (name: unknown): name is Wave => typeof name === 'string' && Object.hasOwn(WAVES, name);
