import type { DisplayList } from '../../src/paint/display-list.ts';
import type { Ticks } from '../../src/time/ticks.ts';
import type { Size } from '../../src/values/geometry.ts';
import type { Frame } from '../frame.ts';
import type { Rasteriser } from '../raster/rasteriser.ts';
import type { ScenePlayer } from '../scenes/player.ts';

/** Takes pictures of a scene in this process. GL is loaded for the first. Each call must settle before the next. */
export class Camera {
  readonly #player: ScenePlayer;
  readonly #size: Size;
  readonly #shared: Rasteriser | undefined;
  #rasteriser: Rasteriser | undefined;
  #pixels: Buffer | undefined;

  /** A `shared` rasteriser is drawn with, and outlives the camera. */
  constructor(player: ScenePlayer, size: Size, shared?: Rasteriser) {
    this.#shared = shared;
    this.#player = player;
    this.#size = size;
  }

  async shoot(time: Ticks, into?: Buffer): Promise<Frame> {
    const lists = await this.#player.expose(time);
    this.#rasteriser ??= this.#shared ?? (await this.#startGl(lists[0]));
    return this.#rasteriser.draw(lists, this.#player.assets, this.#size, into);
  }

  /** As `shoot`, over the last frame that this gave, so that the new one can say what has changed. */
  async shootNext(time: Ticks): Promise<Frame> {
    const frame = await this.shoot(time, this.#pixels);
    this.#pixels = frame.data;
    return frame;
  }

  close(): void {
    this.#player.assets.close();
    if (this.#rasteriser !== this.#shared) this.#rasteriser?.dispose();
    this.#rasteriser = undefined;
  }

  /** The first image in the list, which is likely to be its backdrop, is decoded meanwhile. */
  async #startGl({ items }: DisplayList): Promise<Rasteriser> {
    const first = items.find((item) => item.kind === 'image');
    const image = typeof first?.source === 'string' ? this.#player.assets.image(first.source) : undefined;
    if (image?.kind === 'bitmap') image.decodeAhead();
    return (await import('../raster/rasteriser.ts')).Rasteriser.create();
  }
}
