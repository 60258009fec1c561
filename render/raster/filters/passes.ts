import { linkProgram } from '../../gl/program.ts';
import { withTextures } from '../../gl/texture-units.ts';
import type { GL, Handle } from '../../gl/webgl.ts';
import type { Layer } from '../layers.ts';

/** One draw from a layer into another. */
export interface Pass {
  /**
   * Defines `vec4 kinora_shade(vec2 pixel)`, which gives the colour for a pixel's centre. It reads the picture with
   * `kinora_texel(ivec2)` or `kinora_between(vec2)`. Names carry the prefix so that they never meet a user's.
   */
  readonly glsl: string;
  /** Each is declared for the code, as a float or a vector. */
  readonly uniforms?: Readonly<Record<string, readonly number[]>>;
  /** More pictures. The code reads each with a function of its name, like `kinora_texel`. */
  readonly layers?: Readonly<Record<string, Layer>>;
  /**
   * Triangles to blend over a blank layer, in place of filling it. A vertex is x w, y w and w in the layer's pixels, and
   * then five numbers that reach the code as `kinora_first` (three) and `kinora_second` (two).
   */
  readonly triangles?: Float32Array;
}

const ATTRIBUTE_SIZES = [3, 3, 2];
const STRIDE = 8;
/** A scene may make a new shader for every frame, so only this many programs are kept. */
const MAX_PROGRAMS = 64;

/**
 * llvmpipe reads a uniform afresh for each pixel, and a flat input once for a block of them. So the vertex shader hands
 * on this many of the uniforms, which is what every GL has room for.
 */
const MAX_RELAYED = 13;

type Uniform = readonly [name: string, value: readonly number[]];

const relayName = (name: string): string => `kinora_given_${name}`;

const vertexShader = (relayed: readonly Uniform[]): string => `#version 300 es
${relayed.map(([name, value]) => `uniform ${typeOf(value)} ${relayName(name)}; flat out ${typeOf(value)} ${name};`).join('\n')}
layout(location = 0) in vec3 kinora_position;
layout(location = 1) in vec3 kinora_in_first;
layout(location = 2) in vec2 kinora_in_second;
out vec3 kinora_first;
out vec2 kinora_second;
void main() {
  ${relayed.map(([name]) => `${name} = ${relayName(name)};`).join('\n')}
  kinora_first = kinora_in_first;
  kinora_second = kinora_in_second;
  vec2 kinora_unit = (kinora_position.xy - kinora_target.xy * kinora_position.z) / kinora_target.zw;
  gl_Position = vec4(2.0 * kinora_unit - kinora_position.z, 0.0, kinora_position.z);
}`;

// Texels are fetched by their place in the output and never filtered by GL, so a pooled texture's size cannot show.
const reader = (name: string): string => `
uniform highp sampler2D ${name}_texture;
vec4 ${name}(ivec2 pixel) {
  ivec2 at = pixel - ivec2(${name}_area.xy), inside = clamp(at, ivec2(0), ivec2(${name}_area.zw) - 1);
  return texelFetch(${name}_texture, inside, 0) * float(at == inside);
}`;

const HEADER = `#version 300 es
precision highp float;
precision highp int;`;

const PRELUDE = `
in vec3 kinora_first;
in vec2 kinora_second;
out vec4 kinora_result;
${reader('kinora_texel')}
vec4 kinora_between(vec2 point) {
  vec2 corner = floor(point - 0.5), share = point - 0.5 - corner;
  ivec2 at = ivec2(corner);
  vec4 above = mix(kinora_texel(at), kinora_texel(at + ivec2(1, 0)), share.x);
  return mix(above, mix(kinora_texel(at + ivec2(0, 1)), kinora_texel(at + 1), share.x), share.y);
}
vec4 kinora_shade(vec2 pixel);
void main() {
  kinora_result = kinora_shade(gl_FragCoord.xy + kinora_target.xy);
}`;

/** The GLSL type of a uniform. */
export const typeOf = ({ length }: readonly number[]): string => (length === 1 ? 'float' : `vec${length}`);

const areaOf = ({ bounds: { left, top, right, bottom } }: Layer): number[] => [left, top, right - left, bottom - top];

/** Compiles and runs passes. It shares the batch's vertex buffer, so the batch must have been flushed. */
export class Passes {
  readonly #gl: GL;
  /** Least recently used first. */
  readonly #programs = new Map<string, Handle<'program'>>();
  readonly #layout: Handle<'vertex array'>;

  constructor(gl: GL) {
    this.#gl = gl;
    this.#layout = gl.createVertexArray();
    gl.bindVertexArray(this.#layout);
    ATTRIBUTE_SIZES.forEach((size, i) => {
      gl.enableVertexAttribArray(i);
      gl.vertexAttribPointer(i, size, gl.FLOAT, false, 4 * STRIDE, 4 * 3 * i);
    });
  }

  run({ glsl, uniforms = {}, layers = {}, triangles }: Pass, picture: Layer, target: Layer): void {
    const gl = this.#gl;
    const read = Object.entries({ kinora_texel: picture, ...layers });
    const areas = Object.fromEntries(read.map(([name, layer]) => [`${name}_area`, areaOf(layer)]));
    const all: Uniform[] = Object.entries({ kinora_target: areaOf(target), ...areas, ...uniforms });
    const declarations = all.map(
      ([name, value], i) => `${i < MAX_RELAYED ? 'flat in' : 'uniform'} ${typeOf(value)} ${name};`,
    );
    const fragment = [HEADER, ...declarations, PRELUDE, ...Object.keys(layers).map(reader), glsl].join('\n');
    const program = this.#program(fragment, all.slice(0, MAX_RELAYED));
    gl.useProgram(program);
    for (const [i, [name, value]] of all.entries()) {
      this.#set(gl.getUniformLocation(program, i < MAX_RELAYED ? relayName(name) : name), value);
    }

    if (triangles) target.clear(target.bounds);
    target.bind(target.bounds);
    if (triangles) gl.enable(gl.BLEND);
    else gl.disable(gl.BLEND);
    const vertices = triangles ?? covering(target);
    gl.bindVertexArray(this.#layout);
    gl.bufferData(gl.ARRAY_BUFFER, vertices, gl.STREAM_DRAW);
    const textures = read.map(([name, { texture }]) => [`${name}_texture`, texture] as const);
    withTextures(gl, program, textures, () => gl.drawArrays(gl.TRIANGLES, 0, vertices.length / STRIDE));
  }

  #set(location: Handle<'uniform'>, value: readonly number[]): void {
    const gl = this.#gl;
    const [x, y, z, w] = value;
    if (value.length === 1) gl.uniform1f(location, x);
    else if (value.length === 2) gl.uniform2f(location, x, y);
    else if (value.length === 3) gl.uniform3f(location, x, y, z);
    else gl.uniform4f(location, x, y, z, w);
  }

  #program(fragment: string, relayed: readonly Uniform[]): Handle<'program'> {
    const program = this.#programs.get(fragment) ?? linkProgram(this.#gl, vertexShader(relayed), fragment);
    this.#programs.delete(fragment);
    this.#programs.set(fragment, program);
    if (this.#programs.size > MAX_PROGRAMS) {
      const [[key, oldest]] = this.#programs;
      this.#programs.delete(key);
      this.#gl.deleteProgram(oldest);
    }
    return program;
  }
}

/** One triangle that holds all of a layer. */
function covering({ bounds: { left, top, right, bottom } }: Layer): Float32Array {
  const vertices = new Float32Array(3 * STRIDE);
  vertices.set([left, top, 1], 0);
  vertices.set([2 * right - left, top, 1], STRIDE);
  vertices.set([left, 2 * bottom - top, 1], 2 * STRIDE);
  return vertices;
}
