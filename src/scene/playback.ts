import { Stage } from '../actors/stage.ts';
import type { Sound } from '../clips/sound.ts';
import { Soundtrack } from '../clips/soundtrack.ts';
import type { DisplayList, Item } from '../paint/display-list.ts';
import { paintTree } from '../paint/paint-tree.ts';
import { call, ScriptRun } from '../script/step.ts';
import type { Task } from '../script/task.ts';
import { FrameRate } from '../time/frame-rate.ts';
import { toMs, type Ticks } from '../time/ticks.ts';
import { TRANSPARENT } from '../values/color.ts';
import { IDENTITY, multiply, type Matrix } from '../values/matrix.ts';
import { findEnd } from './find-end.ts';
import { inspectStage, type ActorState } from './inspect.ts';
import { countNestedActors } from './nested-actors.ts';
import { resolveParams, type ParamSpecs, type ParamValues } from './params.ts';
import { randomFrom } from './random.ts';
import type { Scene } from './scene.ts';
import type { Scope } from './scope.ts';

export interface PlaybackOptions {
  readonly params?: Readonly<Record<string, unknown>>;
  /** In place of the scene's own. */
  readonly rate?: FrameRate;
  /** Leaves out the stage's background. */
  readonly transparent?: boolean;
}

/** One instance of a scene. It only runs forwards: to go back, make another. */
export class Playback {
  readonly rate: FrameRate;
  readonly stage: Stage;
  readonly #scene: Scene;
  readonly #scope: Scope;
  readonly #script: Task;
  readonly #transparent: boolean;

  /** Plays everything that happens at time 0. */
  constructor(scene: Scene, scope: Scope, { params = {}, rate, transparent = false }: PlaybackOptions = {}) {
    const { width, height, background } = scene;
    this.#scene = scene;
    this.#scope = scope;
    this.#transparent = transparent;
    this.rate = scope.clock.rate = rate ?? new FrameRate(scene.fps);
    if (scope.isSurvey) Soundtrack.of(scope).listen();
    this.stage = scope.run(() => new Stage({ width, height, background }));
    const context = {
      stage: this.stage,
      params: resolveParams(scene.params, params) as ParamValues<ParamSpecs>,
      random: randomFrom(scope.random),
      now: (): number => toMs(scope.clock.now),
    };
    this.#script = scope.run(() => new ScriptRun(call(() => scene.play(context))));
    this.seek(0);
  }

  get now(): Ticks {
    return this.#scope.clock.now;
  }

  /** Goes on to a later instant, from event to event. */
  seek(time: Ticks): void {
    if (time < this.now) throw new RangeError(`a playback at ${toMs(this.now)} ms cannot go back to ${toMs(time)} ms`);
    this.#scope.run(() => this.#scope.clock.advanceTo(time));
  }

  /** The picture at this instant. `onto` leads from it to the stage of an outer scene. */
  paint(onto: Matrix = IDENTITY): DisplayList {
    return this.#observe(() => {
      const { stage } = this;
      countNestedActors(stage);
      const items: Item[] = [];
      paintTree(stage, multiply(onto, stage.camera), 1, items);
      const background = this.#transparent ? TRANSPARENT : stage.background;
      return { width: this.#scene.width, height: this.#scene.height, background, items };
    });
  }

  /** Reads from the stage, synced to this instant. */
  read<T>(reader: (stage: Stage) => T): T {
    return this.#observe(() => reader(this.stage));
  }

  inspect(): Record<string, ActorState> {
    return this.#observe(() => inspectStage(this.stage));
  }

  /** Plays a survey on to `time`, and gives all that is heard up to then. */
  survey(time: Ticks): Sound[] {
    this.seek(time);
    return Soundtrack.of(this.#scope).sounds();
  }

  /** Plays to the end, whatever duration the scene states, and returns that instant. */
  findEnd(): Ticks {
    return this.#scope.run(() => findEnd(this.#scope.clock, this.#script));
  }

  /** Looks at the scene in a way that leaves no trace in it. */
  #observe<T>(look: () => T): T {
    const scope = this.#scope;
    return scope.run(() => {
      scope.clock.moving.syncAll();
      return scope.aside(0, look);
    });
  }
}
