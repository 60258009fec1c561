import type { ColorFilter } from '../../../src/paint/filter.ts';
import type { FilterPlan } from './plan.ts';

const glsl = `
vec4 kinora_shade(vec2 pixel) {
  vec4 color = kinora_texel(ivec2(floor(pixel)));
  return vec4(clamp(vec3(dot(red, color), dot(green, color), dot(blue, color)), 0.0, color.a), color.a);
}`;

export function planColor({ rows: [red, green, blue] }: ColorFilter): FilterPlan {
  return {
    reach: 0,
    isLocal: true,
    covers: (source) => source,
    needs: (wanted) => wanted,
    apply: (picture, wanted, bench) => bench.run({ glsl, uniforms: { red, green, blue } }, picture, wanted),
  };
}
