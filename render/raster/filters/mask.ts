import type { MaskFilter } from '../../../src/paint/filter.ts';
import { type Bounds, intersection } from '../bounds.ts';
import type { FilterPlan } from './plan.ts';

const glsl = `
vec4 kinora_shade(vec2 pixel) {
  ivec2 at = ivec2(floor(pixel));
  return kinora_texel(at) * abs(inverted - dot(weights, matte(at)));
}`;

/** Luminance is CSS's. Taken from a premultiplied colour, it counts the alpha too. */
const WEIGHTS = { alpha: [0, 0, 0, 1], luminance: [0.2125, 0.7154, 0.0721, 0] };

/** `extent` holds the pixels that the mask's own items may touch. */
export function planMask({ items, mode, inverted }: MaskFilter, extent: Bounds): FilterPlan {
  const uniforms = { weights: WEIGHTS[mode], inverted: [Number(inverted)] };
  return {
    reach: 0,
    isLocal: true,
    matte: items,
    covers: (source) => (inverted ? source : intersection(source, extent)),
    needs: (wanted) => wanted,
    apply: (picture, wanted, bench, matte) => bench.run({ glsl, uniforms, layers: { matte: matte! } }, picture, wanted),
  };
}
