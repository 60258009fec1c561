import type { ShadowFilter } from '../../../src/paint/filter.ts';
import { clamp } from '../../../src/values/geometry.ts';
import { type Bounds, grown, include, intersection, isEmpty, noBounds } from '../bounds.ts';
import type { View } from '../placement.ts';
import { planBlur } from './blur.ts';
import type { FilterPlan } from './plan.ts';
import { spreadAlpha } from './spread.ts';

/** In output pixels. It bounds the layers, which a spread makes at full size. */
const MAX_SPREAD = 1024;

const ON_PIXELS = 'shape(at - ivec2(whole)).a';
const BETWEEN_PIXELS = 'mix(row(at - ivec2(whole)), row(at - ivec2(whole) - ivec2(0, 1)), part.y)';

const glsl = (alpha: string): string => `
float row(ivec2 at) { return mix(shape(at).a, shape(at - ivec2(1, 0)).a, part.x); }
vec4 kinora_shade(vec2 pixel) {
  ivec2 at = ivec2(floor(pixel));
  vec4 above = kinora_texel(at);
  return above + (1.0 - above.a) * ${alpha} * color;
}`;

/** The picture is painted once. Its alpha is spread and blurred, and one pass moves that, tints it and puts it behind. */
export function planShadow({ offset, radius, spread, color }: ShadowFilter, view: View): FilterPlan {
  const blur = planBlur({ kind: 'blur', kernel: 'gaussian', radius }, view);
  const distance = clamp(spread * Math.sqrt(view.scaleX * view.scaleY), -MAX_SPREAD, MAX_SPREAD);
  const margin = Math.ceil(Math.abs(distance)) + blur.reach + 1;
  const [x, y] = [offset.x * view.scaleX, offset.y * view.scaleY];
  const whole = [Math.floor(x), Math.floor(y)];
  const part = [x - whole[0], y - whole[1]];
  const uniforms = { whole, part, color: [color.r, color.g, color.b, 255].map((level) => (level / 255) * color.a) };
  const moved = ({ left, top, right, bottom }: Bounds, sign: 1 | -1): Bounds => {
    const [dx, dy] = whole.map((step) => sign * step);
    return { left: left + dx, top: top + dy, right: right + dx, bottom: bottom + dy };
  };
  const withShadow = (bounds: Bounds, sign: 1 | -1): Bounds => {
    const both = noBounds();
    if (!isEmpty(bounds)) for (const one of [bounds, grown(moved(bounds, sign), margin)]) include(both, one);
    return both;
  };
  return {
    reach: margin + Math.max(...whole.map(Math.abs)),
    isLocal: true,
    covers: (source) => withShadow(source, 1),
    needs: (wanted) => withShadow(wanted, -1),
    apply(picture, wanted, bench) {
      let shape = spreadAlpha(picture, distance, bench);
      const read = intersection(grown(moved(wanted, -1), 1), blur.covers(shape.bounds));
      if (isEmpty(read)) return picture;
      if (radius > 0) shape = blur.apply(shape, read, bench);
      const alpha = part.some(Boolean) ? BETWEEN_PIXELS : ON_PIXELS;
      return bench.run({ glsl: glsl(alpha), uniforms, layers: { shape } }, picture, wanted);
    },
  };
}
