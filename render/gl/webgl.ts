/** An object that lives in the context. */
export interface Handle<Kind extends string> {
  readonly kind: Kind;
}

type Constant =
  | `${'VERTEX' | 'FRAGMENT'}_SHADER`
  | `${'COMPILE' | 'LINK'}_STATUS`
  | `TEXTURE_${'2D' | 'MIN_FILTER' | 'MAG_FILTER' | 'WRAP_S' | 'WRAP_T' | 'BASE_LEVEL' | 'MAX_LEVEL'}`
  | (
      | 'NEAREST'
      | 'REPEAT'
      | 'LINEAR'
      | 'LINEAR_MIPMAP_LINEAR'
      | 'CLAMP_TO_EDGE'
      | 'MAX_TEXTURE_SIZE'
      | 'UNPACK_ALIGNMENT'
    )
  | ('RGBA' | 'RGBA8' | 'RED' | 'R8' | 'UNSIGNED_BYTE' | 'FLOAT')
  | (
      | 'ARRAY_BUFFER'
      | 'STREAM_DRAW'
      | 'TRIANGLES'
      | 'TRIANGLE_FAN'
      | 'FRAMEBUFFER'
      | 'COLOR_ATTACHMENT0'
      | 'COLOR_BUFFER_BIT'
    )
  | ('BLEND' | 'DITHER' | 'SCISSOR_TEST' | 'ONE' | 'ONE_MINUS_SRC_ALPHA' | 'NO_ERROR' | 'OUT_OF_MEMORY');

/**
 * The part of WebGL2 that Kinora uses. TypeScript's own declarations come only with the whole DOM, whose globals
 * (`Text`, `Image`, `Animation`) would hide a forgotten import of the engine's.
 */
export interface GL extends Readonly<Record<Constant, number>> {
  getError(): number;
  getParameter(name: number): number;
  getExtension(name: 'STACKGL_destroy_context'): { destroy(): void };
  enable(capability: number): void;
  disable(capability: number): void;
  pixelStorei(name: number, value: number): void;
  blendFunc(source: number, destination: number): void;
  viewport(x: number, y: number, width: number, height: number): void;
  scissor(x: number, y: number, width: number, height: number): void;
  clearColor(r: number, g: number, b: number, a: number): void;
  clear(mask: number): void;
  drawArrays(mode: number, first: number, count: number): void;
  readPixels(x: number, y: number, width: number, height: number, format: number, type: number, into: Uint8Array): void;

  createShader(type: number): Handle<'shader'>;
  shaderSource(shader: Handle<'shader'>, source: string): void;
  compileShader(shader: Handle<'shader'>): void;
  getShaderParameter(shader: Handle<'shader'>, name: number): boolean;
  getShaderInfoLog(shader: Handle<'shader'>): string;
  createProgram(): Handle<'program'>;
  attachShader(program: Handle<'program'>, shader: Handle<'shader'>): void;
  linkProgram(program: Handle<'program'>): void;
  getProgramParameter(program: Handle<'program'>, name: number): boolean;
  getProgramInfoLog(program: Handle<'program'>): string;
  deleteShader(shader: Handle<'shader'>): void;
  deleteProgram(program: Handle<'program'>): void;
  useProgram(program: Handle<'program'>): void;
  getUniformLocation(program: Handle<'program'>, name: string): Handle<'uniform'>;
  uniform1f(location: Handle<'uniform'>, x: number): void;
  uniform2f(location: Handle<'uniform'>, x: number, y: number): void;
  uniform3f(location: Handle<'uniform'>, x: number, y: number, z: number): void;
  uniform4f(location: Handle<'uniform'>, x: number, y: number, z: number, w: number): void;

  createBuffer(): Handle<'buffer'>;
  bindBuffer(target: number, buffer: Handle<'buffer'>): void;
  bufferData(target: number, data: Float32Array, usage: number): void;
  createVertexArray(): Handle<'vertex array'>;
  bindVertexArray(array: Handle<'vertex array'>): void;
  enableVertexAttribArray(index: number): void;
  vertexAttribPointer(index: number, size: number, type: number, unit: boolean, stride: number, offset: number): void;

  createTexture(): Handle<'texture'>;
  bindTexture(target: number, texture: Handle<'texture'> | null): void;
  texParameteri(target: number, name: number, value: number): void;
  texSubImage2D(
    target: number,
    level: number,
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    type: number,
    pixels: Uint8Array,
  ): void;
  texStorage2D(target: number, levels: number, internalFormat: number, width: number, height: number): void;
  deleteTexture(texture: Handle<'texture'>): void;

  createFramebuffer(): Handle<'framebuffer'>;
  bindFramebuffer(target: number, framebuffer: Handle<'framebuffer'>): void;
  framebufferTexture2D(
    target: number,
    slot: number,
    kind: number,
    texture: Handle<'texture'> | null,
    level: number,
  ): void;
  deleteFramebuffer(framebuffer: Handle<'framebuffer'>): void;
}
