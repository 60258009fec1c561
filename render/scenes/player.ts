import type { Stage } from '../../src/actors/stage.ts';
import type { Sound } from '../../src/clips/sound.ts';
import { exposureOf, type MotionBlur } from '../../src/compositing/motion-blur.ts';
import type { DisplayList } from '../../src/paint/display-list.ts';
import type { ActorState } from '../../src/scene/inspect.ts';
import { Playback } from '../../src/scene/playback.ts';
import type { Scene } from '../../src/scene/scene.ts';
import { Scope } from '../../src/scene/scope.ts';
import type { RunObserver } from '../../src/time/clock.ts';
import { FrameRate } from '../../src/time/frame-rate.ts';
import { toTicks, type Ticks } from '../../src/time/ticks.ts';
import { Assets } from '../assets/assets.ts';
import { blameScene } from './blame.ts';
import { defineFrom, type SceneSource } from './source.ts';
import { typedParams } from './typed-params.ts';

/** With the source and the assets, all that decides what a scene does. Plain data, so a worker can be given it. */
export interface PlayerSettings {
  readonly seed: number;
  readonly fps?: string;
  readonly transparent: boolean;
  /** Laid over the scene's own. */
  readonly motionBlur?: MotionBlur | boolean;
  readonly params: Readonly<Record<string, unknown>>;
  /** Parameters as typed on a command line, which only the scene's declarations can give a type. */
  readonly paramTexts: Readonly<Record<string, string>>;
  /** Where the paths among them start, if not where the scene's do. */
  readonly paramFolder?: string;
}

type Warn = (message: string) => void;

/**
 * Random access to a scene, whose instances only run forwards: going back builds a new one. Each call must have
 * settled before the next is made.
 */
export class ScenePlayer {
  readonly source: SceneSource;
  readonly settings: PlayerSettings;
  readonly assets: Assets;
  readonly #warn: Warn;
  #scene!: Scene;
  #rate!: FrameRate;
  #playback: Playback | undefined;
  #end: Ticks | undefined;

  private constructor(source: SceneSource, settings: PlayerSettings, assets: Assets, warn: Warn) {
    this.source = source;
    this.settings = settings;
    this.assets = assets;
    this.#warn = warn;
  }

  /** Builds the first instance, so that a bad scene or parameter fails here. */
  static async open(
    source: SceneSource,
    settings: PlayerSettings,
    warn: Warn,
    onAssets?: (assets: Assets) => void,
  ): Promise<ScenePlayer> {
    const { baseDir, root, dataOnly } = source;
    const player = new ScenePlayer(source, settings, await Assets.open({ baseDir, root, dataOnly, warn }), warn);
    onAssets?.(player.assets);
    player.#playback = await player.#blaming(() => player.#build());
    return player;
  }

  get scene(): Scene {
    return this.#scene;
  }

  get rate(): FrameRate {
    return this.#rate;
  }

  paint(time: Ticks): Promise<DisplayList> {
    return this.#at(time, (playback) => playback.paint());
  }

  /** The lists whose mean is the picture at `time`: one, unless there is motion blur. */
  async expose(time: Ticks): Promise<DisplayList[]> {
    const lists: DisplayList[] = [];
    const instants = exposureOf(time, this.#rate, this.#scene.motionBlur, this.settings.motionBlur);
    for (const instant of instants) lists.push(await this.paint(instant));
    return lists;
  }

  /** Reads from the stage as it is at `time`. */
  read<T>(time: Ticks, reader: (stage: Stage) => T): Promise<T> {
    return this.#at(time, (playback) => playback.read(reader));
  }

  inspect(time: Ticks): Promise<Record<string, ActorState>> {
    return this.#at(time, (playback) => playback.inspect());
  }

  /** How long the scene lasts. Unless it says, that takes an instance of its own, played to the end. */
  async duration(): Promise<Ticks> {
    if (this.#scene.duration !== undefined) return toTicks(this.#scene.duration);
    return (this.#end ??= await this.#blaming(async () => (await this.#build()).findEnd()));
  }

  /** Plays an instance of its own up to `time`, so that a missing asset fails before any frame. Gives its sounds. */
  survey(time: Ticks, runs?: RunObserver): Promise<Sound[]> {
    return this.#blaming(async () => (await this.#build(true, runs)).survey(time));
  }

  #at<T>(time: Ticks, read: (playback: Playback) => T): Promise<T> {
    return this.#blaming(async () => {
      const playback = this.#playback && this.#playback.now <= time ? this.#playback : await this.#build();
      // An instance that throws is left half-way through an event, so only one that succeeds is kept.
      this.#playback = undefined;
      playback.seek(time);
      const result = read(playback);
      this.#playback = playback;
      return result;
    });
  }

  async #build(isSurvey = false, runs?: RunObserver): Promise<Playback> {
    const { seed, fps, transparent, params, paramTexts, paramFolder } = this.settings;
    const scope = new Scope({ seed, host: this.assets, isSurvey });
    scope.clock.runs = runs;
    this.#scene = await defineFrom(this.source, scope, this.#warn);
    this.assets.typesetter.useFonts(this.#scene);
    const playback = new Playback(this.#scene, scope, {
      params: { ...params, ...typedParams(this.#scene.params, paramTexts, paramFolder) },
      rate: fps === undefined ? undefined : new FrameRate(fps),
      transparent,
    });
    this.#rate = playback.rate;
    return playback;
  }

  async #blaming<T>(work: () => Promise<T>): Promise<T> {
    if (this.source.kind !== 'module') return work();
    try {
      return await work();
    } catch (thrown) {
      throw blameScene(thrown, this.source.bundle);
    }
  }
}
