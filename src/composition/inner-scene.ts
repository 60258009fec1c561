import { InputError } from '../errors/errors.ts';
import type { Host } from '../scene/host.ts';
import { Playback } from '../scene/playback.ts';
import type { Scene } from '../scene/scene.ts';
import { Scope } from '../scene/scope.ts';
import { NeverEnds } from '../scene/find-end.ts';
import { toTicks, type Ticks } from '../time/ticks.ts';

const MAX_DEPTH = 16;
/** Scenes in scenes multiply, so one question to the outermost may build only this many instances. */
const MAX_INSTANCES = 5000;

/** The scene that each nested scope plays. */
const sceneOf = new WeakMap<Scope, Scene>();
/** For each outermost scope, how many instances its present question has built. */
const built = new WeakMap<Scope, number>();

/** Random access to a scene that plays inside another, with a clock and random numbers of its own. */
export class InnerScene {
  readonly scene: Scene;
  readonly #outer: Scope;
  readonly #params: Readonly<Record<string, unknown>>;
  readonly #seed: number;
  #playback: Playback | undefined;
  #duration: Ticks | undefined;

  constructor(outer: Scope, scene: Scene, params: Readonly<Record<string, unknown>>, seed: number) {
    const chain = lineage(outer);
    if (chain.some((scope) => sceneOf.get(scope) === scene)) {
      throw new InputError('the scene is nested in itself, which would never end');
    }
    if (chain.length > MAX_DEPTH) throw new InputError(`scenes are nested more than ${MAX_DEPTH} deep`);
    this.scene = scene;
    this.#outer = outer;
    this.#params = params;
    this.#seed = seed;
  }

  /** `Infinity` for a scene that never ends. */
  get duration(): Ticks {
    if (this.scene.duration !== undefined) return toTicks(this.scene.duration);
    try {
      return (this.#duration ??= this.fresh().findEnd());
    } catch (error) {
      if (error instanceof NeverEnds) return (this.#duration = Infinity);
      throw error;
    }
  }

  /** An instance at a time. Going back builds a new one. */
  at(time: Ticks): Playback {
    if (!this.#outer.parent) built.set(this.#outer, 0);
    if (!this.#playback || this.#playback.now > time) this.#playback = this.fresh();
    this.#playback.seek(time);
    return this.#playback;
  }

  /** A new instance, at time 0. */
  fresh(isSurvey = false): Playback {
    const outer = this.#outer;
    const root = lineage(outer).at(-1)!;
    const count = outer === root ? 0 : (built.get(root) ?? 0) + 1;
    if (count > MAX_INSTANCES) throw new InputError(`scenes in scenes come to more than ${MAX_INSTANCES} (nest fewer)`);
    built.set(root, count);
    const scope = new Scope({ seed: this.#seed, host: hostFor(this.scene, outer.host), parent: outer, isSurvey });
    sceneOf.set(scope, this.scene);
    return new Playback(this.scene, scope, { params: this.#params, rate: outer.clock.rate });
  }
}

/** A scene that declares fonts has those. Any other has the outer scene's. */
function hostFor(scene: Scene, outer: Host): Host {
  if (!scene.systemFonts && Object.keys(scene.fonts ?? {}).length === 0) return outer;
  return {
    clips: outer.clips,
    imageSize: (source) => outer.imageSize(source),
    imageTiming: (source) => outer.imageTiming?.(source),
    layoutText: (request, fonts = scene) => outer.layoutText(request, fonts),
    readText: (source, encoding) => outer.readText(source, encoding),
    readScene: (source) => outer.readScene(source),
    warn: (message) => outer.warn(message),
  };
}

const lineage = (scope: Scope): Scope[] => (scope.parent ? [scope, ...lineage(scope.parent)] : [scope]);
