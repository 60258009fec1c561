import type { MeshFilter, Projected } from '../../../src/paint/filter.ts';
import { NEAR_PLANE } from '../../../src/values/homography.ts';
import { type Bounds, grown, include, noBounds } from '../bounds.ts';
import { boundsOf, type View } from '../placement.ts';
import { FAR_REACHING, type FilterPlan } from './plan.ts';

/** A result with a longer side than this is not supersampled. */
const MAX_SUPERSAMPLED = 4096;

// Each sample takes the nearest texel, which leaves whatever has not moved exactly as it was.
const SURFACE = `
vec4 kinora_shade(vec2 pixel) {
  vec4 color = kinora_texel(ivec2(floor(kinora_first.xy / kinora_first.z)));
  return vec4(mix(color.rgb, back.rgb * color.a, back.a * kinora_second.y) * kinora_second.x, color.a);
}`;

const RESOLVE = 'vec4 kinora_shade(vec2 pixel) { return kinora_between(2.0 * pixel); }';

/** A mesh is drawn with four samples to a pixel, since its triangles must meet without seams. */
export function planMesh({ vertices, back }: MeshFilter, view: View): FilterPlan {
  const scaled = ([x, y, w]: Projected, factor = 1): Projected => [
    x * view.scaleX * factor,
    y * view.scaleY * factor,
    w,
  ];
  const extent = noBounds();
  for (const { to } of vertices) include(extent, to[2] < NEAR_PLANE ? boundsOf(view) : around(scaled(to)));
  return {
    ...FAR_REACHING,
    covers: () => extent,
    apply(picture, wanted, bench) {
      const { left, top, right, bottom } = wanted;
      const factor = Math.max(right - left, bottom - top) > MAX_SUPERSAMPLED ? 1 : 2;
      const triangles = Float32Array.from(
        vertices.flatMap(({ from, to, light, isBack }) => [
          ...scaled(to, factor),
          ...scaled(from),
          light,
          Number(isBack),
        ]),
      );
      const uniforms = { back: [back.r / 255, back.g / 255, back.b / 255, back.a] };
      const samples = { left: left * factor, top: top * factor, right: right * factor, bottom: bottom * factor };
      const surface = bench.run({ glsl: SURFACE, uniforms, triangles }, picture, samples);
      return factor === 1 ? surface : bench.run({ glsl: RESOLVE }, surface, wanted);
    },
  };
}

function around([x, y, w]: Projected): Bounds {
  const [left, top] = [Math.round(x / w), Math.round(y / w)];
  return grown({ left, top, right: left, bottom: top }, 1);
}
