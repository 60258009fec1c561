import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { InputError, KinoraError } from '../../src/errors/errors.ts';
import type { DisplayList } from '../../src/paint/display-list.ts';
import type { Size } from '../../src/values/geometry.ts';
import type { Assets } from '../assets/assets.ts';
import type { Frame } from '../frame.ts';
import { type Context, createContext } from '../gl/context.ts';
import type { GL } from '../gl/webgl.ts';
import { Batch } from './batch.ts';
import { Exposure } from './exposure.ts';
import { Passes } from './filters/passes.ts';
import { LayerPool } from './layers.ts';
import { Painter, type Studio } from './painter.ts';
import { unpremultiply } from './straight-alpha.ts';
import { TextureCache } from './texture-cache.ts';

const MEGABYTE = 2 ** 20;

/** Draws display lists. One serves any number of scenes and sizes, and what it drew before never shows in a frame. */
export class Rasteriser {
  /** The real GL renderer. */
  readonly driver: string;
  readonly #gl: GL;
  readonly #studio: Studio;
  #queue: Promise<unknown> = Promise.resolve();
  #exposure: Exposure | undefined;
  #disposed = false;

  /** Fails with a KinoraError that says how to mend the machine when it has no GL. */
  static async create(): Promise<Rasteriser> {
    return new Rasteriser(createContext());
  }

  private constructor({ gl, driver }: Context) {
    this.driver = driver;
    this.#gl = gl;
    this.#studio = {
      batch: new Batch(gl),
      passes: new Passes(gl),
      layers: new LayerPool(gl),
      caches: { decoded: new TextureCache(gl, 384 * MEGABYTE), drawn: new TextureCache(gl, 32 * MEGABYTE) },
      maxSide: gl.getParameter(gl.MAX_TEXTURE_SIZE),
    };
  }

  /**
   * Draws a list, or the mean of up to 256, scaled to `size`. The pixels go to the start of `into`, if it is given.
   * Calls that overlap take turns.
   */
  async draw(lists: DisplayList | readonly DisplayList[], assets: Assets, size: Size, into?: Buffer): Promise<Frame> {
    if (this.#disposed) throw new Error('The rasteriser has been disposed of');
    const frame = this.#frameFor(size, into);
    const turn = this.#queue.then(() => this.#expose([lists].flat(), assets, frame));
    this.#queue = turn.catch(() => {});
    await turn;
    return frame;
  }

  /** Frees the context and all that is in it, once the frames under way are done. */
  dispose(): void {
    if (this.#disposed) return;
    this.#disposed = true;
    // This fails only while the process exits, when headless-gl has destroyed its contexts itself.
    this.#queue.then(() => this.#gl.getExtension('STACKGL_destroy_context').destroy()).catch(() => {});
  }

  #frameFor({ width, height }: Size, into?: Buffer): Frame {
    const { maxSide } = this.#studio;
    if (![width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= maxSide)) {
      throw new InputError(
        `The output is ${width}x${height}, expected whole numbers from 1 to ${maxSide} a side. Choose another size or scale`,
      );
    }
    const bytes = width * height * 4;
    if (into && into.length < bytes) throw new RangeError(`The buffer holds ${into.length} bytes, expected ${bytes}`);
    return {
      width,
      height,
      data: into?.length === bytes ? into : (into?.subarray(0, bytes) ?? Buffer.allocUnsafe(bytes)),
    };
  }

  async #expose(lists: readonly DisplayList[], assets: Assets, frame: Frame): Promise<void> {
    const { data } = frame;
    // A run of equal lists is drawn once.
    const starts = [...lists.keys()].filter((i) => i === 0 || !isDeepStrictEqual(lists[i - 1], lists[i]));
    if (starts.length === 1) {
      await this.#draw(lists[0], assets, frame, data);
    } else {
      if (this.#exposure?.sample.length !== data.length) this.#exposure = new Exposure(data.length);
      const exposure = this.#exposure;
      exposure.clear();
      for (const [run, start] of starts.entries()) {
        await this.#draw(lists[start], assets, frame, exposure.sample);
        exposure.add((starts[run + 1] ?? lists.length) - start);
      }
      exposure.develop(data);
    }
    if (lists.some(({ background }) => background.a < 1)) unpremultiply(data);
  }

  /** Leaves premultiplied pixels in `data`. */
  async #draw(list: DisplayList, assets: Assets, { width, height }: Size, data: Uint8Array): Promise<void> {
    const { batch, layers, caches } = this.#studio;
    const view = { width, height, scaleX: width / list.width, scaleY: height / list.height, margin: 0 };
    const output = layers.acquire({ left: 0, top: 0, right: width, bottom: height });
    try {
      await new Painter(this.#studio, assets, view).paint(list.items, output, output.bounds, list.background);
      output.read(data);
      this.#checkErrors(view);
    } finally {
      batch.discard();
      layers.release(output);
      layers.endFrame();
      for (const cache of Object.values(caches)) cache.endFrame();
    }
    // Skia's buffers are freed only when the event loop turns, which a loop of awaited frames would never let it do.
    await setImmediate();
  }

  #checkErrors({ width, height }: Size): void {
    const gl = this.#gl;
    const errors: number[] = [];
    for (let error = gl.getError(); error !== gl.NO_ERROR && !errors.includes(error); error = gl.getError()) {
      errors.push(error);
    }
    if (errors.includes(gl.OUT_OF_MEMORY)) {
      throw new KinoraError(`GL ran out of memory at ${width}x${height}. Use a smaller size, or smaller images`);
    }
    if (errors.length > 0) throw new Error(`GL error 0x${errors[0].toString(16)} on ${this.driver}`);
  }
}
