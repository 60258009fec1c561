import type { BlurFilter } from '../../../src/paint/filter.ts';
import { clamp } from '../../../src/values/geometry.ts';
import { type Bounds, grown, intersection } from '../bounds.ts';
import type { View } from '../placement.ts';
import type { Pass } from './passes.ts';
import type { FilterPlan } from './plan.ts';

/** The picture is halved for as long as the radius stays at least this many texels. */
const MIN_TEXELS = 2;
/** A Gaussian is cut off at this many standard deviations. */
const TAIL = 3;

// Weights of 1 3 3 1 keep a thin line's centre where it was, so a moving picture does not wobble.
const HALVE: Pass = {
  glsl: `
vec4 row(ivec2 at) {
  return kinora_texel(at - ivec2(1, 0)) + 3.0 * (kinora_texel(at) + kinora_texel(at + ivec2(1, 0))) + kinora_texel(at + ivec2(2, 0));
}
vec4 kinora_shade(vec2 pixel) {
  ivec2 at = 2 * ivec2(floor(pixel));
  return (row(at - ivec2(0, 1)) + 3.0 * (row(at) + row(at + ivec2(0, 1))) + row(at + ivec2(0, 2))) / 64.0;
}`,
};

// A quarter of the reads. It may move a thin line by half a texel, which is lost in a blur of 8 such texels or more.
const HALVE_ROUGHLY: Pass = {
  glsl: `
vec4 kinora_shade(vec2 pixel) {
  ivec2 at = 2 * ivec2(floor(pixel));
  return (kinora_texel(at) + kinora_texel(at + ivec2(1, 0)) + kinora_texel(at + ivec2(0, 1)) + kinora_texel(at + 1)) / 4.0;
}`,
};

/** The last halvings are the careful ones. */
const CAREFUL_HALVINGS = 2;

const ENLARGE = 'vec4 kinora_shade(vec2 pixel) { return kinora_between(pixel / factor); }';

/** Under this factor, enlarging in two passes saves too little to be worth a second rounding. */
const MIN_SPLIT_FACTOR = 8;

// One axis at a time: only the second pass is at full size, and it reads two texels where both at once would read four.
const enlarge = (factor: number, axis: 'x' | 'y'): Pass => ({
  glsl: `
vec4 kinora_shade(vec2 pixel) {
  float place = pixel.${axis} / factor - 0.5;
  ivec2 before = ivec2(floor(pixel)), after = before;
  before.${axis} = int(floor(place));
  after.${axis} = before.${axis} + 1;
  return mix(kinora_texel(before), kinora_texel(after), fract(place));
}`,
  uniforms: { factor: [factor] },
});

/**
 * A blur is one pass across and one down. A wide one is made on a picture that was halved several times, on a grid
 * that is fixed to the output, so its cost does not grow with the radius.
 */
export function planBlur({ radius, kernel }: BlurFilter, { scaleX, scaleY }: View): FilterPlan {
  const halvings = Math.max(0, Math.floor(Math.log2((radius * Math.min(scaleX, scaleY)) / MIN_TEXELS)));
  const factor = 2 ** halvings;
  const [across, down] = [scaleX, scaleY].map((scale) => WEIGHTS[kernel](radius * scale, factor));
  const taps = Math.max(across.length, down.length) - 1;
  const reach = halvings > 0 ? (taps + 3) * factor : taps;
  return {
    reach,
    isLocal: true,
    covers: (source) => grown(source, reach),
    needs: (wanted) => grown(wanted, reach),
    apply(picture, wanted, bench) {
      let small = picture;
      for (let i = 0; i < halvings; i++) {
        const halve = i < halvings - CAREFUL_HALVINGS ? HALVE_ROUGHLY : HALVE;
        small = bench.run(halve, small, shrunk(grown(small.bounds, 1), 2));
      }
      const area = halvings > 0 ? grown(shrunk(wanted, factor), 1) : wanted;
      const band = intersection(grown(area, 0, taps), grown(small.bounds, taps, 0));
      const blurred = bench.run(convolve(down, [0, 1]), bench.run(convolve(across, [1, 0]), small, band), area);
      if (halvings === 0) return blurred;
      if (factor < MIN_SPLIT_FACTOR)
        return bench.run({ glsl: ENLARGE, uniforms: { factor: [factor] } }, blurred, wanted);
      const wide = bench.run(enlarge(factor, 'x'), blurred, { ...wanted, top: area.top, bottom: area.bottom });
      return bench.run(enlarge(factor, 'y'), wide, wanted);
    },
  };
}

/** From the centre outwards, for a radius in output pixels and texels that are `factor` of those wide. */
const WEIGHTS: Record<BlurFilter['kernel'], (radius: number, factor: number) => number[]> = {
  gaussian(radius, factor) {
    // Halving and enlarging blur too. Taking their variance off keeps the width from jumping when the factor does.
    const rough = Math.max(1, factor / 2 ** CAREFUL_HALVINGS);
    const resampling = factor > 1 ? (rough ** 2 - 1) / 12 + (factor ** 2 - rough ** 2) / 4 + factor ** 2 / 6 : 0;
    const sigma = Math.max(Math.sqrt(radius ** 2 - resampling) / factor, 1e-3);
    return Array.from({ length: Math.ceil(TAIL * sigma) + 1 }, (_, i) => Math.exp(-0.5 * (i / sigma) ** 2));
  },
  box(radius, factor) {
    const half = (radius + 0.5) / factor;
    return Array.from({ length: Math.ceil(half + 0.5) }, (_, i) => clamp(half + 0.5 - i, 0, 1));
  },
};

function convolve(weights: readonly number[], direction: readonly number[]): Pass {
  const total = 2 * weights.reduce((sum, weight) => sum + weight) - weights[0];
  const terms = weights.map((_, i) =>
    i === 0 ? 'w0 * kinora_texel(at)' : `w${i} * (kinora_texel(at - ${i} * next) + kinora_texel(at + ${i} * next))`,
  );
  return {
    glsl: `
vec4 kinora_shade(vec2 pixel) {
  ivec2 at = ivec2(floor(pixel)), next = ivec2(direction);
  return ${terms.join(' + ')};
}`,
    uniforms: { direction, ...Object.fromEntries(weights.map((weight, i) => [`w${i}`, [weight / total]])) },
  };
}

const shrunk = ({ left, top, right, bottom }: Bounds, factor: number): Bounds => ({
  left: Math.floor(left / factor),
  top: Math.floor(top / factor),
  right: Math.ceil(right / factor),
  bottom: Math.ceil(bottom / factor),
});
