import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { InputError, KinoraError } from '../../src/errors/errors.ts';
import type { DisplayList } from '../../src/paint/display-list.ts';
import type { Size } from '../../src/values/geometry.ts';
import { unpremultiply } from '../alpha.ts';
import type { Assets } from '../assets/assets.ts';
import type { Frame } from '../frame.ts';
import { type Context, createContext } from '../gl/context.ts';
import type { GL } from '../gl/webgl.ts';
import { Batch } from './batch.ts';
import { Blitter } from './blitter.ts';
import type { Bounds } from './bounds.ts';
import { Easel } from './easel.ts';
import { Exposure } from './exposure.ts';
import { Passes } from './filters/passes.ts';
import { LayerPool } from './layers.ts';
import type { Studio } from './painter.ts';
import { TextureCache } from './texture-cache.ts';

const MEGABYTE = 2 ** 20;
/** WebGL's error for a lost context, and that of the GL beneath it. */
const CONTEXT_LOST = [0x9242, 0x0507];

/** Draws display lists. One serves any number of scenes and sizes, and what it drew before never shows in a frame. */
export class Rasteriser {
  /** The real GL renderer. */
  readonly driver: string;
  readonly #gl: GL;
  readonly #studio: Studio;
  readonly #easel: Easel;
  /** The caller's buffer, if it holds the picture that is on the easel. */
  #lent: { readonly memory: WeakRef<ArrayBufferLike>; readonly offset: number } | undefined;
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
      blitter: new Blitter(gl),
      passes: new Passes(gl),
      layers: new LayerPool(gl),
      caches: { decoded: new TextureCache(gl, 384 * MEGABYTE), drawn: new TextureCache(gl, 32 * MEGABYTE) },
      maxSide: gl.getParameter(gl.MAX_TEXTURE_SIZE),
    };
    this.#easel = new Easel(this.#studio);
  }

  /**
   * Draws a list, or the mean of up to 256, scaled to `size`. The pixels go to the start of `into`, if it is given.
   * Whoever gives the same `into` twice in a row must not write to it in between, since only what changed is written
   * again. A frame that was drawn without one is the caller's to change. Calls that overlap take turns.
   */
  async draw(lists: DisplayList | readonly DisplayList[], assets: Assets, size: Size, into?: Buffer): Promise<Frame> {
    if (this.#disposed) throw new Error('The rasteriser has been disposed of');
    const frame = this.#frameFor(size, into);
    const turn = this.#queue.then(() => this.#expose([lists].flat(), assets, frame, into !== undefined));
    this.#queue = turn.catch(() => {});
    const changed = await turn;
    return changed ? { ...frame, changed } : frame;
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

  /** Fills `frame`. If it holds the last frame still, returns the blocks that changed, unless all may have. */
  async #expose(
    lists: readonly DisplayList[],
    assets: Assets,
    frame: Frame,
    isLent: boolean,
  ): Promise<Bounds[] | undefined> {
    const { data } = frame;
    const holdsLast = this.#lent?.memory.deref() === data.buffer && this.#lent.offset === data.byteOffset;
    this.#lent = undefined;
    const isOpaque = lists.every(({ background }) => background.a >= 1);
    // A run of equal lists is drawn once.
    const starts = [...lists.keys()].filter((i) => i === 0 || !isDeepStrictEqual(lists[i - 1], lists[i]));
    if (starts.length === 1) {
      const damage = await this.#paint(lists[0], assets, frame, (blocks) =>
        this.#easel.read(data, isOpaque ? 'premultiplied' : 'straight', holdsLast ? blocks : undefined),
      );
      if (isLent) this.#lent = { memory: new WeakRef(data.buffer), offset: data.byteOffset };
      return holdsLast ? damage : undefined;
    }
    if (this.#exposure?.sample.length !== data.length) this.#exposure = new Exposure(data.length);
    const exposure = this.#exposure;
    exposure.clear();
    for (const [run, start] of starts.entries()) {
      await this.#paint(lists[start], assets, frame, (blocks) =>
        this.#easel.read(exposure.sample, 'premultiplied', run > 0 ? blocks : undefined),
      );
      exposure.add((starts[run + 1] ?? lists.length) - start);
    }
    exposure.develop(data);
    if (!isOpaque) unpremultiply(data);
    return undefined;
  }

  /** Paints on the easel, and has `read` take the pixels. It is given the blocks that were repainted, as the caller is. */
  async #paint(
    list: DisplayList,
    assets: Assets,
    size: Size,
    read: (blocks?: Bounds[]) => void,
  ): Promise<Bounds[] | undefined> {
    const { batch, layers, caches } = this.#studio;
    let damage: Bounds[] | undefined;
    try {
      damage = await this.#easel.paint(list, assets, size);
      read(damage);
      this.#checkErrors(size);
    } catch (error) {
      this.#easel.forget();
      throw error;
    } finally {
      batch.discard();
      // A frame that painted nothing says nothing about what is still needed.
      if (damage?.length !== 0) for (const store of [layers, ...Object.values(caches)]) store.endFrame();
    }
    // Skia's buffers are freed only when the event loop turns, which a loop of awaited frames would never let it do.
    await setImmediate();
    return damage;
  }

  #checkErrors({ width, height }: Size): void {
    const gl = this.#gl;
    const errors: number[] = [];
    for (let error = gl.getError(); error !== gl.NO_ERROR && !errors.includes(error); error = gl.getError()) {
      errors.push(error);
    }
    if (errors.some((error) => CONTEXT_LOST.includes(error))) {
      throw new KinoraError(
        `the GL context was lost on ${this.driver} (run it again; if it recurs, run \`kinora doctor\`)`,
      );
    }
    if (errors.includes(gl.OUT_OF_MEMORY)) {
      throw new KinoraError(`GL ran out of memory at ${width}x${height}. Use a smaller size, or smaller images`);
    }
    if (errors.length > 0) throw new Error(`GL error 0x${errors[0].toString(16)} on ${this.driver}`);
  }
}
