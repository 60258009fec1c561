import type { Size } from '../../src/values/geometry.ts';
import { linkProgram } from './program.ts';
import type { GL, Handle } from './webgl.ts';

const VERTEX = `#version 300 es
out vec2 uv;
void main() {
  uv = vec2(((gl_VertexID + 1) >> 1) & 1, gl_VertexID >> 1);
  gl_Position = vec4(2.0 * uv - 1.0, 0.0, 1.0);
}`;

const FRAGMENT = `#version 300 es
precision highp float;
uniform highp sampler2D above;
in vec2 uv;
out vec4 result;
void main() {
  result = texture(above, uv);
}`;

interface Tools {
  readonly program: Handle<'program'>;
  readonly layout: Handle<'vertex array'>;
  readonly framebuffer: Handle<'framebuffer'>;
}

const toolsOf = new WeakMap<GL, Tools>();

/** How many levels a texture has with all its mipmaps. */
export const levelsOf = ({ width, height }: Size): number => 32 - Math.clz32(Math.max(width, height));

/**
 * Fills each level of the bound texture with a bilinear reduction of the one above. `generateMipmap` does the same, but
 * with a shader that Mesa cannot keep on disk, and compiles afresh in each process. GL's drawing state is left changed.
 */
export function drawMipmaps(gl: GL, texture: Handle<'texture'>, size: Size): void {
  const tools = toolsOf.get(gl) ?? {
    program: linkProgram(gl, VERTEX, FRAGMENT),
    layout: gl.createVertexArray(),
    framebuffer: gl.createFramebuffer(),
  };
  toolsOf.set(gl, tools);
  const attach = (target: Handle<'texture'> | null, level: number): void =>
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, target, level);
  const readLevels = (first: number, last: number): void => {
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_BASE_LEVEL, first);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAX_LEVEL, last);
  };

  const levels = levelsOf(size);
  gl.bindFramebuffer(gl.FRAMEBUFFER, tools.framebuffer);
  gl.useProgram(tools.program);
  gl.bindVertexArray(tools.layout);
  gl.disable(gl.BLEND);
  for (let level = 1; level < levels; level++) {
    const [width, height] = [size.width, size.height].map((side) => Math.max(side >> level, 1));
    readLevels(level - 1, level - 1);
    attach(texture, level);
    gl.viewport(0, 0, width, height);
    gl.scissor(0, 0, width, height);
    gl.drawArrays(gl.TRIANGLE_FAN, 0, 4);
  }
  attach(null, 0);
  readLevels(0, levels - 1);
}
