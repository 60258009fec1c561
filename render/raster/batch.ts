import { linkProgram } from '../gl/program.ts';
import type { Texture } from '../gl/texture.ts';
import type { GL, Handle } from '../gl/webgl.ts';
import type { Bounds } from './bounds.ts';
import type { Layer } from './layers.ts';
import type { Polygon } from './polygon.ts';
import { ALL_INPUTS, fragmentShader, type Input, inputsOf, samplerOf, stopsOf, vertexShader } from './shaders.ts';

interface Variant {
  readonly features: number;
  readonly program: Handle<'program'>;
  readonly layout: Handle<'vertex array'>;
  readonly target: Handle<'uniform'>;
  /** Empty without a gradient. */
  readonly ramp: readonly Handle<'uniform'>[];
  readonly inputs: readonly Float32Array[];
  /** Floats a vertex. */
  readonly stride: number;
}

/** The shader inputs of one item. `ramp` holds a gradient's stops, and is replaced, never changed. */
export type Inputs = Readonly<Record<Input, Float32Array>> & { ramp?: Float32Array };

const CAPACITY = 1 << 18;

/** Gathers neighbouring items that share a shader and a texture into one draw call. */
export class Batch {
  /** Fill these in, then call `add`. */
  readonly inputs = Object.fromEntries(ALL_INPUTS.map((name) => [name, new Float32Array(4)])) as Inputs;
  readonly #gl: GL;
  readonly #variants = new Map<number, Variant>();
  readonly #vertices = new Float32Array(CAPACITY);
  #length = 0;
  #target?: { readonly layer: Layer; readonly scissor: Bounds };
  #variant?: Variant;
  #texture: Texture | null = null;
  #ramp?: Float32Array;
  #blend = true;

  constructor(gl: GL) {
    this.#gl = gl;
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.enable(gl.SCISSOR_TEST);
    gl.disable(gl.DITHER);
  }

  /** Sends what is added from now on to the part of `layer` that `scissor` holds. */
  aim(layer: Layer, scissor: Bounds): void {
    this.flush();
    this.#target = { layer, scissor };
  }

  /** Queues `outline`, to be shaded from the present `inputs`. Without `blend` it replaces what lies beneath. */
  add(outline: Polygon, features: number, texture: Texture | null, blend: boolean): void {
    const variant = this.#variants.get(features) ?? this.#compile(features);
    const { inputs, stride } = variant;
    const count = 3 * (outline.corners - 2);
    const fits = this.#length + count * stride <= CAPACITY;
    const ramp = variant.ramp.length > 0 ? this.inputs.ramp : undefined;
    const sameRamp = !ramp || ramp.every((value, i) => value === this.#ramp?.[i]);
    if (!fits || !sameRamp || variant !== this.#variant || texture !== this.#texture || blend !== this.#blend) {
      this.flush();
      this.#variant = variant;
      this.#texture = texture;
      this.#ramp = ramp;
      this.#blend = blend;
    }

    const vertices = this.#vertices;
    const first = this.#length;
    const { points } = outline;
    for (let i = 0; i < stride - 2; i++) vertices[first + 2 + i] = inputs[i >> 2][i & 3];
    for (let i = 0, at = first; i < count; i++, at += stride) {
      // A fan: 0 1 2, 0 2 3, and so on.
      const corner = i % 3 === 0 ? 0 : Math.floor(i / 3) + (i % 3);
      vertices[at] = points[2 * corner];
      vertices[at + 1] = points[2 * corner + 1];
      for (let j = 2; j < stride; j++) vertices[at + j] = vertices[first + j];
    }
    this.#length += count * stride;
  }

  /** Draws what is queued. It sets all the state that it needs, since making a texture or a layer changes GL's. */
  flush(): void {
    const gl = this.#gl;
    const variant = this.#variant;
    if (this.#length === 0 || !variant || !this.#target) return;
    const { layer, scissor } = this.#target;
    const { left, top, right, bottom } = layer.bounds;
    this.#texture?.bind(samplerOf(variant.features));
    layer.bind(scissor);
    gl.useProgram(variant.program);
    gl.bindVertexArray(variant.layout);
    gl.uniform4f(variant.target, left, top, right - left, bottom - top);
    const ramp = this.#ramp ?? [];
    variant.ramp.forEach((at, i) => gl.uniform4f(at, ramp[4 * i], ramp[4 * i + 1], ramp[4 * i + 2], ramp[4 * i + 3]));
    if (this.#blend) gl.enable(gl.BLEND);
    else gl.disable(gl.BLEND);
    gl.bufferData(gl.ARRAY_BUFFER, this.#vertices.subarray(0, this.#length), gl.STREAM_DRAW);
    gl.drawArrays(gl.TRIANGLES, 0, this.#length / variant.stride);
    this.#length = 0;
  }

  /** Forgets what is queued. */
  discard(): void {
    this.#length = 0;
  }

  #compile(features: number): Variant {
    const gl = this.#gl;
    const program = linkProgram(gl, vertexShader(features), fragmentShader(features));
    const inputs = inputsOf(features).map((name) => this.inputs[name]);
    const stride = 2 + 4 * inputs.length;
    const layout = gl.createVertexArray();
    gl.bindVertexArray(layout);
    for (let i = 0; i <= inputs.length; i++) {
      const [size, offset] = i === 0 ? [2, 0] : [4, 4 * i - 2];
      gl.enableVertexAttribArray(i);
      gl.vertexAttribPointer(i, size, gl.FLOAT, false, 4 * stride, 4 * offset);
    }
    const target = gl.getUniformLocation(program, 'target');
    const ramp = Array.from({ length: 2 * stopsOf(features) - 1 }, (_, i) =>
      gl.getUniformLocation(program, `ramp[${i}]`),
    );
    const variant = { features, program, layout, target, ramp, inputs, stride };
    this.#variants.set(features, variant);
    return variant;
  }
}
