import { type Bitmap, Texture } from '../gl/texture.ts';
import type { GL } from '../gl/webgl.ts';

/** What a texture costs beside its texels, so that tiny ones cannot pile up without end. */
const OVERHEAD = 16 * 1024;

/**
 * Keeps the most recently used textures, up to a budget in bytes. Those of the latest frame stay even beyond it:
 * otherwise a frame that needs more would make all of them anew each time.
 */
export class TextureCache {
  readonly #gl: GL;
  readonly #budget: number;
  /** Least recently used first. */
  readonly #entries = new Map<string, { readonly texture: Texture; frame: number }>();
  /** The keys of those that go as soon as a frame does without them, so that video cannot push out the rest. */
  readonly #fleeting = new Set<string>();
  #bytes = 0;
  #frame = 0;

  constructor(gl: GL, budget: number) {
    this.#gl = gl;
    this.#budget = budget;
  }

  get(key: string): Texture | undefined {
    const entry = this.#entries.get(key);
    if (entry && entry.frame !== this.#frame) {
      entry.frame = this.#frame;
      this.#entries.delete(key);
      this.#entries.set(key, entry);
    }
    return entry?.texture;
  }

  /** Uploads `bitmap` under a key that `get` did not find. */
  add(key: string, bitmap: Bitmap): Texture {
    const texture = new Texture(this.#gl, bitmap);
    this.#entries.set(key, { texture, frame: this.#frame });
    this.#bytes += texture.bytes + OVERHEAD;
    if (bitmap.isFleeting) this.#fleeting.add(key);
    return texture;
  }

  endFrame(): void {
    for (const key of this.#fleeting) if (this.#entries.get(key)!.frame !== this.#frame) this.#drop(key);
    for (const [key, { frame }] of this.#entries) {
      if (this.#bytes <= this.#budget || frame === this.#frame) break;
      this.#drop(key);
    }
    this.#frame++;
  }

  #drop(key: string): void {
    const { texture } = this.#entries.get(key)!;
    this.#entries.delete(key);
    this.#fleeting.delete(key);
    this.#bytes -= texture.bytes + OVERHEAD;
    texture.dispose();
  }
}
