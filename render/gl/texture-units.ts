import type { Texture } from './texture.ts';
import type { GL, Handle } from './webgl.ts';

/** The part of WebGL2 that only a draw with several textures needs. */
interface Units {
  readonly TEXTURE0: number;
  activeTexture(unit: number): void;
  uniform1i(location: Handle<'uniform'>, value: number): void;
}

/**
 * Runs `draw` with textures bound to the samplers of those names, in the program in use. Afterwards none is bound,
 * since GL refuses to draw into a texture that it could read, and the first unit is active, as all other code expects.
 */
export function withTextures(
  context: GL,
  program: Handle<'program'>,
  textures: readonly (readonly [sampler: string, texture: Texture])[],
  draw: () => void,
): void {
  const gl = context as GL & Units;
  textures.forEach(([sampler, texture], unit) => {
    gl.activeTexture(gl.TEXTURE0 + unit);
    texture.bind();
    gl.uniform1i(gl.getUniformLocation(program, sampler), unit);
  });
  draw();
  for (let unit = textures.length - 1; unit >= 0; unit--) {
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, null);
  }
}
