import { grown } from '../bounds.ts';
import type { Layer } from '../layers.ts';
import type { Workbench } from './workbench.ts';

const glsl = (pick: 'min' | 'max'): string => `
float along(ivec2 at, ivec2 next) {
  int whole = int(stride);
  return mix(kinora_texel(at + whole * next).a, kinora_texel(at + (whole + 1) * next).a, fract(stride));
}
vec4 kinora_shade(vec2 pixel) {
  ivec2 at = ivec2(floor(pixel)), next = ivec2(direction);
  return vec4(${pick}(kinora_texel(at).a, ${pick}(along(at, next), along(at, -next))));
}`;

/**
 * Grows a picture's alpha by `distance` pixels, or shrinks it. The brush is an octagon, made by sweeping along four
 * lines in strides that treble, so the number of passes goes by the logarithm of the distance.
 */
export function spreadAlpha(picture: Layer, distance: number, bench: Workbench): Layer {
  const diagonal = Math.floor(Math.abs(distance) * (1 - Math.SQRT1_2));
  const straight = Math.abs(distance) - 2 * diagonal;
  const bounds = grown(picture.bounds, Math.max(0, Math.ceil(distance)));
  let result = picture;
  for (const [x, y] of [
    [1, 0],
    [0, 1],
    [1, 1],
    [1, -1],
  ]) {
    const length = x * y === 0 ? straight : diagonal;
    for (let swept = 0; swept < length; swept = 3 * swept + 1) {
      const uniforms = { direction: [x, y], stride: [Math.min(2 * swept + 1, length - swept)] };
      const previous = result;
      result = bench.run({ glsl: glsl(distance > 0 ? 'max' : 'min'), uniforms }, previous, bounds);
      if (previous !== picture) bench.release(previous);
    }
  }
  return result;
}
