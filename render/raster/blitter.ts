import type { Texture } from '../gl/texture.ts';
import type { GL, Handle } from '../gl/webgl.ts';
import { loadKernel, type Kernel } from '../kernel.ts';
import type { Inputs } from './batch.ts';
import { areaOf, type Bounds } from './bounds.ts';
import type { Layer } from './layers.ts';
import { Feature } from './shaders.ts';

/** See blit.wat. */
interface Loops {
  across(row: number, column: number, end: number, line: number): void;
  // prettier-ignore
  down(
    column: number, end: number, toUpper: number, toLower: number,
    upperRow: number, lowerRow: number, weight: number, out: number,
  ): void;
}

/** Along one axis: each pixel's first texel, and the weight of the next. */
interface Taps {
  readonly texels: Int32Array;
  readonly weights: Float32Array;
}

/** A smaller picture is cheaper to leave in its batch. */
const MIN_AREA = 256 * 256;
const MAX_TEXELS_PER_PIXEL = 2;
/** A tile's texels, its pixels and its lines all stay in the CPU's cache. */
const [TILE_WIDTH, TILE_HEIGHT] = [640, 48];

// Places in the kernel's memory. The columns come first, and then two lines, which take turns.
const LINE = 16 * TILE_WIDTH;
const PIXELS = 3 * LINE;
const TEXELS = PIXELS + 4 * TILE_WIDTH * TILE_HEIGHT;
const END = TEXELS + 4 * (MAX_TEXELS_PER_PIXEL * TILE_WIDTH + 4) * (MAX_TEXELS_PER_PIXEL * TILE_HEIGHT + 4);

/**
 * Whether a picture that is shaded by `features` and `inputs`, and covers `bounds`, is the blitter's. That does not
 * depend on what is being repainted, so a frame is the same however it came about, even on a GL that rounds otherwise.
 */
export function suitsBlitter(features: number, inputs: Inputs, texture: Texture, bounds: Bounds): boolean {
  const [[ux, uy], [vx, vy]] = [inputs.textureU, inputs.textureV];
  const isGentle = (step: number): boolean => step > 0 && step <= MAX_TEXELS_PER_PIXEL;
  return (
    features === (Feature.BILINEAR | Feature.OPAQUE) &&
    uy === 0 &&
    vx === 0 &&
    isGentle(ux * texture.width) &&
    isGentle(vy * texture.height) &&
    areaOf(bounds) >= MIN_AREA
  );
}

/**
 * Scales a large, upright, opaque picture into a layer without a shader. A shader filters four texels for each pixel,
 * where neighbours can share the work on a row. The bytes are those that llvmpipe gives on a CPU with FMA.
 */
export class Blitter {
  readonly #gl: GL;
  #tools?: { readonly kernel: Kernel<Loops>; readonly framebuffer: Handle<'framebuffer'> };

  constructor(gl: GL) {
    this.#gl = gl;
  }

  /** Replaces the pixels of `layer` in `block`. The batch must have been flushed. */
  blit(texture: Texture, { textureU, textureV, crop }: Inputs, layer: Layer, block: Bounds): void {
    const gl = this.#gl;
    const { kernel, framebuffer } = (this.#tools ??= {
      kernel: loadKernel<Loops>('blit', END),
      framebuffer: gl.createFramebuffer(),
    });
    const columns = tapsOf(block.left, block.right, textureU[0], textureU[2], crop[0], crop[2], texture.width);
    const rows = tapsOf(block.top, block.bottom, textureV[1], textureV[2], crop[1], crop[3], texture.height);
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture.handle, 0);
    layer.texture.bind();
    for (let y = 0; y < rows.texels.length; y += TILE_HEIGHT) {
      for (let x = 0; x < columns.texels.length; x += TILE_WIDTH) {
        const [across, down] = [partOf(columns, x, TILE_WIDTH), partOf(rows, y, TILE_HEIGHT)];
        const [[left, width], [top, height]] = [spanOf(across, texture.width), spanOf(down, texture.height)];
        const texels = new Uint8Array(kernel.memory, TEXELS, 4 * width * height);
        gl.readPixels(left, top, width, height, gl.RGBA, gl.UNSIGNED_BYTE, texels);
        const pixels = scaleTile(kernel, across, down, 4 * width);
        const place = [block.left + x - layer.bounds.left, block.top + y - layer.bounds.top] as const;
        const size = [across.texels.length, down.texels.length] as const;
        gl.texSubImage2D(gl.TEXTURE_2D, 0, ...place, ...size, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      }
    }
    // A texture that is still attached would outlive its deletion.
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, null, 0);
  }
}

/** The taps of the pixels from `first` up to `end`, with each step rounded as the shader and its sampler round it. */
// prettier-ignore
function tapsOf(first: number, end: number, step: number, start: number, least: number, most: number, size: number): Taps {
  const { fround } = Math;
  const taps = { texels: new Int32Array(end - first), weights: new Float32Array(end - first) };
  for (let i = 0; i < end - first; i++) {
    const uv = Math.min(Math.max(fround(fround((first + i + 0.5) * step) + start), least), most);
    const at = Math.min(Math.max(fround(fround(uv * size) - 0.5), 0), size - 1);
    taps.texels[i] = at;
    taps.weights[i] = at % 1;
  }
  return taps;
}

const partOf = ({ texels, weights }: Taps, first: number, count: number): Taps => ({
  texels: texels.subarray(first, first + count),
  weights: weights.subarray(first, first + count),
});

/** The first texel that some taps read, and how many they do. One beyond the last has no weight. */
const spanOf = ({ texels }: Taps, size: number): [number, number] => [
  texels[0],
  Math.min(texels[texels.length - 1] + 2, size) - texels[0],
];

/** Makes a tile's pixels from its texels, whose rows are `stride` bytes apart. */
function scaleTile({ across, down, memory }: Kernel<Loops>, columns: Taps, rows: Taps, stride: number): Uint8Array {
  const [width, height] = [columns.texels.length, rows.texels.length];
  const [offsets, weights] = [new Int32Array(memory), new Float32Array(memory)];
  for (let x = 0; x < width; x++) {
    offsets[4 * x] = 4 * (columns.texels[x] - columns.texels[0]);
    weights[4 * x + 1] = columns.weights[x];
  }
  const rowAt = (row: number): number => TEXELS + row * stride;
  const lineAt = (row: number): number => LINE + (row & 1) * LINE;
  const end = 16 * width;
  for (let y = 0, out = PIXELS, scaled = -1; y < height; y++, out += 4 * width) {
    const row = rows.texels[y] - rows.texels[0];
    for (let next = Math.max(row, scaled + 1); next <= row + 1; next++) across(rowAt(next), 0, end, lineAt(next));
    scaled = row + 1;
    down(0, end, lineAt(row), lineAt(row + 1), rowAt(row), rowAt(row + 1), rows.weights[y], out);
  }
  return new Uint8Array(memory, PIXELS, 4 * width * height);
}
