import type { BlendMode } from '../../../src/compositing/blend-mode.ts';
import type { Layer } from '../layers.ts';
import type { Pass } from './passes.ts';
import type { FilterPlan } from './plan.ts';

const FUNCTIONS = `
vec3 screen(vec3 b, vec3 s) { return b + s - b * s; }
vec3 hardLight(vec3 b, vec3 s) { return mix(2.0 * b * s, screen(b, 2.0 * s - 1.0), step(0.5, s)); }
vec3 dodge(vec3 b, vec3 s) { return min(b / max(1.0 - s, 1e-6), 1.0); }
vec3 softLight(vec3 b, vec3 s) {
  vec3 lifted = mix(((16.0 * b - 12.0) * b + 4.0) * b, sqrt(b), step(0.25, b));
  return b + (2.0 * s - 1.0) * mix(b * (1.0 - b), lifted - b, step(0.5, s));
}
float least(vec3 c) { return min(c.r, min(c.g, c.b)); }
float most(vec3 c) { return max(c.r, max(c.g, c.b)); }
float lum(vec3 c) { return dot(c, vec3(0.3, 0.59, 0.11)); }
float sat(vec3 c) { return most(c) - least(c); }
vec3 withSat(vec3 c, float s) { return (c - least(c)) * s / max(sat(c), 1e-6); }
vec3 withLum(vec3 c, float l) {
  vec3 chroma = c - lum(c);
  return l + chroma * min(1.0, min(l / max(-least(chroma), 1e-6), (1.0 - l) / max(most(chroma), 1e-6)));
}
// By whole levels, so that a full channel is exactly 1: dodge and burn jump there.
vec3 straight(vec4 c) { return mix(c.rgb / max(c.a, 1e-6), vec3(1.0), step(max(c.a - 0.001, 0.001), c.rgb)); }`;

/** The mixing functions of W3C's Compositing and Blending, for the straight colours of the backdrop and the source. */
const MIXES: Record<Exclude<BlendMode, 'normal' | 'plus-lighter'>, string> = {
  multiply: 'b * s',
  screen: 'screen(b, s)',
  overlay: 'hardLight(s, b)',
  darken: 'min(b, s)',
  lighten: 'max(b, s)',
  'color-dodge': 'dodge(b, s)',
  'color-burn': '1.0 - dodge(1.0 - b, 1.0 - s)',
  'hard-light': 'hardLight(b, s)',
  'soft-light': 'softLight(b, s)',
  difference: 'abs(b - s)',
  exclusion: 'b + s - 2.0 * b * s',
  hue: 'withLum(withSat(s, sat(b)), lum(b))',
  saturation: 'withLum(withSat(b, sat(s)), lum(b))',
  color: 'withLum(s, lum(b))',
  luminosity: 'withLum(b, lum(s))',
};

/** The picture as it is: a blend differs only in how its result is laid down. */
export const UNCHANGED: FilterPlan = {
  reach: 0,
  isLocal: true,
  covers: (source) => source,
  needs: (wanted) => wanted,
  apply: (picture) => picture,
};

/** Makes what takes the backdrop's place once the picture has been laid on it. */
export function blendPass(mode: Exclude<BlendMode, 'normal'>, opacity: number, backdrop: Layer): Pass {
  const result =
    mode === 'plus-lighter'
      ? 'min(above + below, 1.0)'
      : `above * (1.0 - below.a) + below * (1.0 - above.a) + above.a * below.a * vec4(${MIXES[mode]}, 1.0)`;
  const glsl = `${FUNCTIONS}
vec4 kinora_shade(vec2 pixel) {
  ivec2 at = ivec2(floor(pixel));
  vec4 source = kinora_texel(at), above = source * opacity, below = backdrop(at);
  vec3 s = straight(source), b = straight(below);
  return ${result};
}`;
  return { glsl, uniforms: { opacity: [opacity] }, layers: { backdrop } };
}

/** Copies the picture. */
export const COPY: Pass = { glsl: 'vec4 kinora_shade(vec2 pixel) { return kinora_texel(ivec2(floor(pixel))); }' };

/** Shows the picture as far as the alpha of `coverage` says, and the backdrop elsewhere. */
export const revealPass = (coverage: Layer, backdrop: Layer): Pass => ({
  glsl: `
vec4 kinora_shade(vec2 pixel) {
  ivec2 at = ivec2(floor(pixel));
  return mix(backdrop(at), kinora_texel(at), coverage(at).a);
}`,
  layers: { coverage, backdrop },
});
