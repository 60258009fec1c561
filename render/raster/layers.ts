import { type Color, TRANSPARENT } from '../../src/values/color.ts';
import type { Size } from '../../src/values/geometry.ts';
import { Texture } from '../gl/texture.ts';
import type { GL, Handle } from '../gl/webgl.ts';
import { type Bounds, contains, noBounds } from './bounds.ts';

/** A premultiplied picture of part of the output, pixel for pixel. Its texture may be larger than that part. */
export class Layer {
  readonly texture: Texture;
  /** The output pixels that it stands for. Their top-left one is the texture's first texel. */
  bounds: Bounds = noBounds();
  readonly #gl: GL;
  readonly #framebuffer: Handle<'framebuffer'>;

  constructor(gl: GL, size: Size) {
    this.#gl = gl;
    this.texture = new Texture(gl, { ...size, format: 'rgba', data: null });
    this.#framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.#framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.texture.handle, 0);
  }

  /** Makes the output pixels in `scissor` the ones that GL draws to. */
  bind(scissor: Bounds): void {
    const gl = this.#gl;
    const { left, top, right, bottom } = this.bounds;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.#framebuffer);
    gl.viewport(0, 0, right - left, bottom - top);
    gl.scissor(scissor.left - left, scissor.top - top, scissor.right - scissor.left, scissor.bottom - scissor.top);
  }

  /** Fills the output pixels in `scissor`. */
  clear(scissor: Bounds, { r, g, b, a }: Color = TRANSPARENT): void {
    const gl = this.#gl;
    this.bind(scissor);
    // Rounded here, since GL's two ways of clearing need not round alike.
    const level = (value: number): number => Math.round(value * a) / 255;
    gl.clearColor(level(r), level(g), level(b), level(255));
    // Clearing a whole texture is several times faster than clearing most of it.
    if (contains(scissor, this.bounds)) gl.scissor(0, 0, this.texture.width, this.texture.height);
    gl.clear(gl.COLOR_BUFFER_BIT);
  }

  /** Copies the output pixels in `block` out, top row first. */
  read(into: Uint8Array, { left, top, right, bottom }: Bounds): void {
    const gl = this.#gl;
    const { bounds } = this;
    this.bind(bounds);
    gl.readPixels(left - bounds.left, top - bounds.top, right - left, bottom - top, gl.RGBA, gl.UNSIGNED_BYTE, into);
  }

  dispose(): void {
    this.#gl.deleteFramebuffer(this.#framebuffer);
    this.texture.dispose();
  }
}

/** Sizes are rounded up to this, so that a growing group keeps its texture for a while. */
const GRAIN = 128;
/** A layer is not lent for bounds that are more than this many times smaller. */
const WASTE = 2;
/** How many frames a layer may lie unused before it is freed. */
const PATIENCE = 8;

/** Lends out layers, and keeps them from one frame to the next. */
export class LayerPool {
  readonly #gl: GL;
  /** Each layer that is not lent out, with the last frame in which it was. */
  readonly #idle = new Map<Layer, number>();
  #frame = 0;

  constructor(gl: GL) {
    this.#gl = gl;
  }

  /** A layer for `bounds`, with whatever pixels it was left with. */
  acquire(bounds: Bounds): Layer {
    const width = Math.ceil((bounds.right - bounds.left) / GRAIN) * GRAIN;
    const height = Math.ceil((bounds.bottom - bounds.top) / GRAIN) * GRAIN;
    const fits = ({ texture }: Layer): boolean =>
      texture.width >= width && texture.height >= height && texture.width * texture.height <= WASTE * width * height;
    const layer = [...this.#idle.keys()].find(fits) ?? new Layer(this.#gl, { width, height });
    this.#idle.delete(layer);
    layer.bounds = bounds;
    return layer;
  }

  release(layer: Layer): void {
    this.#idle.set(layer, this.#frame);
  }

  endFrame(): void {
    this.#frame++;
    for (const [layer, lastUsed] of this.#idle) {
      if (this.#frame - lastUsed <= PATIENCE) continue;
      this.#idle.delete(layer);
      layer.dispose();
    }
  }
}
