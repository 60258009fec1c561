import type { Placement } from './placement.ts';

/** How far one output pixel reaches in a plane: the axes of the ellipse that it covers there. */
export interface Stretch {
  readonly major: number;
  readonly minor: number;
}

/** The stretch at the output point (x, y), where a local unit is `unitX` by `unitY` of what is counted. */
export function stretchAt({ inverse: m }: Placement, x: number, y: number, unitX: number, unitY: number): Stretch {
  const w = 1 / (m[6] * x + m[7] * y + m[8]);
  const u = (m[0] * x + m[1] * y + m[2]) * w;
  const v = (m[3] * x + m[4] * y + m[5]) * w;
  const a = (m[0] - u * m[6]) * w * unitX;
  const b = (m[1] - u * m[7]) * w * unitX;
  const c = (m[3] - v * m[6]) * w * unitY;
  const d = (m[4] - v * m[7]) * w * unitY;
  // The singular values of the Jacobian [a b; c d].
  const turning = Math.hypot(a + d, c - b) / 2;
  const mirroring = Math.hypot(a - d, c + b) / 2;
  return { major: turning + mirroring, minor: Math.abs(turning - mirroring) };
}
