import type { Size } from '../../src/values/geometry.ts';
import { isOpaque } from '../alpha.ts';
import { drawMipmaps, levelsOf } from './mipmaps.ts';
import type { GL, Handle } from './webgl.ts';

/** Pixels in memory, top row first. */
export interface Bitmap extends Size {
  /** Premultiplied RGBA, or one byte of coverage a pixel. */
  readonly format: 'rgba' | 'mask';
  /** Null leaves the texture blank. */
  readonly data: Uint8Array | null;
  /** Set where that is known without looking at the pixels. */
  readonly isOpaque?: boolean;
  /** Whether it is unlikely to be wanted again once it has left the picture, as a video's frame is. */
  readonly isFleeting?: boolean;
}

/** How a texture is read. By default that is bilinearly, and clamped at its edges. */
export interface Sampler {
  readonly mipmapped?: boolean;
  readonly nearest?: boolean;
  readonly repeatX?: boolean;
  readonly repeatY?: boolean;
}

/** A bitmap in the context. */
export class Texture implements Size {
  readonly handle: Handle<'texture'>;
  readonly width: number;
  readonly height: number;
  readonly format: Bitmap['format'];
  /** Whether it was made from a bitmap with full alpha throughout. */
  readonly isOpaque: boolean;
  readonly #gl: GL;
  #hasMipmaps = false;

  constructor(gl: GL, bitmap: Bitmap) {
    const { width, height, format, data } = bitmap;
    this.#gl = gl;
    this.handle = gl.createTexture();
    this.width = width;
    this.height = height;
    this.format = format;
    this.isOpaque = bitmap.isOpaque ?? (format === 'rgba' && data !== null && isOpaque(data));
    const [stored, given] = format === 'mask' ? [gl.R8, gl.RED] : [gl.RGBA8, gl.RGBA];
    this.bind();
    // Making room for mipmaps later would mean a second copy of the picture.
    gl.texStorage2D(gl.TEXTURE_2D, data ? levelsOf(this) : 1, stored, width, height);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAX_LEVEL, 0);
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
    if (data) gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, given, gl.UNSIGNED_BYTE, data);
  }

  /** The memory that it takes, with room for mipmaps. */
  get bytes(): number {
    return Math.ceil((this.width * this.height * (this.format === 'mask' ? 1 : 4) * 4) / 3);
  }

  /** Makes this the texture that is sampled. Mipmaps are made on first need, so call it before setting other state. */
  bind({ mipmapped, nearest, repeatX, repeatY }: Sampler = {}): void {
    const gl = this.#gl;
    if (mipmapped && !this.#hasMipmaps) {
      this.bind();
      drawMipmaps(gl, this.handle, this);
      this.#hasMipmaps = true;
    }
    gl.bindTexture(gl.TEXTURE_2D, this.handle);
    const filter = nearest ? gl.NEAREST : gl.LINEAR;
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, mipmapped ? gl.LINEAR_MIPMAP_LINEAR : filter);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filter);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, repeatX ? gl.REPEAT : gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, repeatY ? gl.REPEAT : gl.CLAMP_TO_EDGE);
  }

  dispose(): void {
    this.#gl.deleteTexture(this.handle);
  }
}
