import { InputError } from '../../src/errors/errors.ts';
import type { FrameRate } from '../../src/time/frame-rate.ts';
import type { Ticks } from '../../src/time/ticks.ts';
import type { Size } from '../../src/values/geometry.ts';
import type { Rasteriser } from '../raster/rasteriser.ts';
import { ScenePlayer } from '../scenes/player.ts';
import { readScene, type SceneInput, type SceneSource } from '../scenes/source.ts';
import { Camera } from './camera.ts';
import { MAX_SIDE } from './check-options.ts';
import type { Caller } from './caller.ts';
import type { SceneOptions } from './options.ts';
import { parseTime, resolveTime, type Time, type TimeBase } from './times.ts';
import { printWarning, withoutRepeats, type Warn } from './warnings.ts';

/** A scene to read, or one that `readScene` has read already, which then has its own `baseDir`. */
export type JobScene = SceneInput | SceneSource;

const isSource = (scene: JobScene): scene is SceneSource =>
  typeof scene === 'object' && scene !== null && 'kind' in scene && 'files' in scene;

/** A scene together with one job's options: what its times mean, and how large its pictures are. Needs no GL. */
export class Take implements TimeBase {
  readonly player: ScenePlayer;
  /** Of a picture, in pixels. */
  readonly size: Size;
  readonly warn: Warn;
  /** The caller's, if it lent one. */
  readonly rasteriser: Rasteriser | undefined;
  readonly #duration: Time | undefined;

  private constructor(player: ScenePlayer, options: SceneOptions, warn: Warn, rasteriser?: Rasteriser) {
    this.rasteriser = rasteriser;
    this.player = player;
    this.size = pictureSize(player.scene, options);
    this.warn = warn;
    this.#duration = options.duration;
  }

  /** The options must have been checked. */
  static async open(
    scene: JobScene,
    options: SceneOptions,
    { paramTexts, paramFolder, rasteriser, onOpen, onAssets }: Caller,
  ): Promise<Take> {
    const { seed = 0, fps, transparent = false, params = {}, onWarning = printWarning } = options;
    const warn = withoutRepeats(onWarning);
    const source = isSource(scene) ? scene : await readScene(scene, options.baseDir);
    const settings = {
      seed,
      fps: fps?.toString(),
      transparent,
      params,
      paramTexts,
      paramFolder,
      motionBlur: options.motionBlur,
    };
    const take = new Take(await ScenePlayer.open(source, settings, warn, onAssets), options, warn, rasteriser);
    onOpen?.(take);
    return take;
  }

  /** A camera for this scene, for the caller to close. */
  camera(size: Size = this.size): Camera {
    return new Camera(this.player, size, this.rasteriser);
  }

  get rate(): FrameRate {
    return this.player.rate;
  }

  /** Whether the duration is known without playing the scene to its end, which it may not have. */
  get statesDuration(): boolean {
    return this.#duration !== undefined || this.player.scene.duration !== undefined;
  }

  duration(): Promise<Ticks> {
    if (this.#duration === undefined) return this.player.duration();
    return resolveTime(parseTime(this.#duration, 'duration'), this.player);
  }

  resolve(time: Time): Promise<Ticks> {
    return resolveTime(parseTime(time, 'at'), this);
  }

  async resolveAll(times: readonly Time[]): Promise<Ticks[]> {
    const instants: Ticks[] = [];
    for (const time of times) instants.push(await this.resolve(time));
    return instants;
  }
}

/** The size at which a stage is drawn. `width` comes before `scale`. */
export function pictureSize(stage: Size, options: SceneOptions): Size {
  const scale = options.width === undefined ? (options.scale ?? 1) : options.width / stage.width;
  const scaled = (side: number): number => Math.max(1, Math.round(side * scale));
  const [width, height] = [scaled(stage.width), scaled(stage.height)];
  if (Math.max(width, height) <= MAX_SIDE) return { width, height };
  throw new InputError(`the picture would be ${width}x${height}, expected at most ${MAX_SIDE} pixels a side`);
}
