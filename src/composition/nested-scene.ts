import { Actor } from '../actors/actor.ts';
import { retimeSounds, type Sound } from '../clips/sound.ts';
import { Soundtrack } from '../clips/soundtrack.ts';
import { InputError } from '../errors/errors.ts';
import type { Item } from '../paint/display-list.ts';
import { fit, fitInto } from '../paint/fit.ts';
import type { Painter } from '../paint/painter.ts';
import type { StoredProperty } from '../properties/property.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Step } from '../script/step.ts';
import { toMs, toTicks, type Ticks } from '../time/ticks.ts';
import { Timeline } from '../time/timeline.ts';
import { milliseconds } from '../time/timing.ts';
import { clamp, type Size } from '../values/geometry.ts';
import type { Homography } from '../values/homography.ts';
import { multiply, type Matrix } from '../values/matrix.ts';
import { boolean, either, integerIn, length, nullable, numberIn, rect } from '../values/types.ts';
import { InnerScene } from './inner-scene.ts';
import { paramValues, sceneReference } from './scene-types.ts';

/** A scene inside another, on its own time, which starts when this actor is made. After its end it holds. */
export class NestedScene extends withProperties(Actor, 'NestedScene', {
  scene: { type: nullable(sceneReference), default: null, affects: 'layout', doc: 'The scene to show.' },
  params: { type: paramValues, default: {}, doc: 'Values for its parameters.' },
  seed: { type: nullable(integerIn(0)), default: null, doc: "Its random seed. Null is the outer scene's." },
  start: { type: milliseconds, default: 0, doc: 'The milliseconds that pass before it begins to play.' },
  trimStart: { type: milliseconds, default: 0, doc: 'The time in the scene at which it begins.' },
  trimEnd: { type: nullable(milliseconds), default: null, doc: 'The time in the scene at which it ends.' },
  speed: { type: numberIn(0.001, 1000), default: 1, doc: 'How fast its time passes.' },
  loop: { type: boolean, default: false, doc: 'Whether it begins again each time that it ends.' },
  time: {
    type: nullable(milliseconds),
    default: null,
    automatic: (actor: { localTime: Ticks }): number => toMs(actor.localTime),
    doc: 'The instant that it shows. Set or animate it to take its time in hand; null lets it play.',
  },
  muted: { type: boolean, default: false, doc: 'Whether its sound is left out, as it always is while `time` is set.' },
  fit: { type: fit, default: 'contain', doc: "How the scene meets a box of another shape, as CSS's `object-fit`." },
  radius: { type: length, default: 0, doc: 'The radius of the corners.' },
  transparent: { type: boolean, default: false, doc: "Whether the scene's background is left out." },
  clip: { type: either(rect, boolean), default: true, doc: "Whether what lies outside the scene's stage is hidden." },
}) {
  readonly #madeAt: Ticks = this.scope.clock.now;
  /** Runs for as long as it plays, so that it counts towards the outer scene's duration. */
  readonly #run = new Timeline();
  #inner: InnerScene | undefined;
  #isPlanDue = false;
  #destroyedAt: Ticks = Infinity;

  constructor(properties?: Partial<NestedScene['$inputs']>) {
    super(properties);
    this.#planSoon();
    this.on('destroy', () => {
      this.#destroyedAt = this.scope.clock.now;
      this.#run.stop();
    });
    if (this.scope.isSurvey) Soundtrack.of(this.scope).contribute(() => this.#naming(() => this.#survey()));
  }

  /** How long it plays for, in the outer scene's milliseconds. `Infinity` if it loops or never ends. */
  get duration(): number {
    const { loop, speed } = this.values;
    return loop ? Infinity : toMs(Math.ceil(this.#span / speed));
  }

  /** Lets a script wait for its end. */
  toStep(): Step {
    return () => (this.#run.transport.isRunning ? this.#run : undefined);
  }

  override measureContent(width: number | null, height: number | null): Size | null {
    const scene = this.inner?.scene;
    if (!scene) return null;
    const scale = width !== null ? width / scene.width : height !== null ? height / scene.height : 1;
    return { width: scene.width * scale, height: scene.height * scale };
  }

  override paintContent(painter: Painter, size: Size): void {
    const { inner } = this;
    if (!inner || size.width === 0 || size.height === 0) return;
    const { transparent, clip, radius } = this.values;
    const { rect, crop } = fitInto(inner.scene, size, this.values.fit);
    const [width, height] = [rect.width / crop.width, rect.height / crop.height];
    const [x, y] = [rect.x - crop.x * width, rect.y - crop.y * height];
    const fitted = [width / inner.scene.width, 0, 0, 0, 0, height / inner.scene.height, 0, 0, 0, 0, 1, 0, x, y, 0, 1];
    painter.add((matrix, opacity) => {
      const { background, items } = inner.at(this.localTime).paint(multiply(flattening(matrix), fitted));
      const quad = painter.quad(rect, radius);
      const shown: Item[] = [{ kind: 'group', opacity: 1, clip: clip === true ? quad : null, items }];
      if (!transparent && background.a > 0) {
        shown.unshift({ kind: 'box', ...quad, opacity: 1, fill: background, borderWidth: 0, borderColor: background });
      }
      return { kind: 'group', opacity, clip: null, items: shown };
    });
  }

  /** @internal */
  override get staysInBox(): boolean {
    return true;
  }

  /** @internal */
  get inner(): InnerScene | undefined {
    const { scene, params, seed } = this.values;
    if (scene === null) return undefined;
    const { scope } = this;
    const read = (): InnerScene =>
      new InnerScene(
        scope,
        typeof scene === 'string' ? scope.host.readScene(scene) : scene,
        params,
        seed ?? scope.seed,
      );
    return (this.#inner ??= read());
  }

  /** @internal */
  get localTime(): Ticks {
    const { time, start, trimStart, speed, loop } = this.values;
    if (time !== null) return toTicks(time);
    const played = Math.max(0, Math.round((this.scope.clock.now - this.#madeAt - toTicks(start)) * speed));
    const span = this.#span;
    return toTicks(trimStart) + (loop && span > 0 ? played % span : Math.min(played, span));
  }

  /** @internal */
  protected override changed(property: StoredProperty): void {
    super.changed(property);
    if (['scene', 'params', 'seed'].includes(property.name)) this.#inner = undefined;
    if (!this.scope.clock.moving.isApplying && TIMING.includes(property.name)) this.#planSoon();
  }

  /** The part that plays, in the scene's own time. */
  get #span(): Ticks {
    const { trimStart, trimEnd } = this.values;
    return Math.max(0, (trimEnd === null ? (this.inner?.duration ?? 0) : toTicks(trimEnd)) - toTicks(trimStart));
  }

  /** Deferred, since a JSON scene sets the properties one by one. */
  #planSoon(): void {
    if (this.#isPlanDue) return;
    this.#isPlanDue = true;
    this.scope.clock.defer(() => {
      this.#isPlanDue = false;
      if (!this.isDestroyed) this.#naming(() => this.#plan());
    });
  }

  /** Plays as much of the scene as has been shown, which checks its assets, and gives its sounds in the outer time. */
  #survey(): Sound[] {
    const { speed, loop, time, muted } = this.values;
    const [inner, span] = [toTicks(this.values.trimStart), this.#span];
    const first = this.#madeAt + toTicks(this.values.start);
    const last = Math.min(this.scope.clock.now, this.#destroyedAt);
    const played = time === null ? clamp(Math.ceil((last - first) * speed), 0, span) : 0;
    const sounds = this.inner?.fresh(true).survey(inner + played) ?? [];
    if (sounds.length === 0 || played === 0 || muted) return [];
    const startOf = (round: number): Ticks => first + (round && Math.round((round * span) / speed));
    const rounds = loop ? Math.max(1, Math.ceil(((last - first) * speed) / span)) : 1;
    if (rounds > MAX_ROUNDS_HEARD)
      throw new InputError(`its sound loops more than ${MAX_ROUNDS_HEARD} times (mute it)`);
    return Array.from({ length: rounds }, (_, round) =>
      retimeSounds(sounds, { start: startOf(round), end: Math.min(last, startOf(round + 1)), inner, speed }),
    ).flat();
  }

  #naming<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw InputError.at(this, error);
    }
  }

  #plan(): void {
    const { start, time } = this.values;
    const run = this.#run;
    const length = time === null ? start + this.duration : 0;
    const left = Math.max(0, length - toMs(this.scope.clock.now - this.#madeAt));
    run.repeat = left === Infinity ? Infinity : 0;
    run.duration = left === Infinity ? 1000 : left;
    run.rewind().start();
  }
}

const MAX_ROUNDS_HEARD = 10_000;

/** The properties that decide when it ends. */
const TIMING = ['scene', 'params', 'seed', 'start', 'trimStart', 'trimEnd', 'speed', 'loop', 'time'];

/** Lays a picture flat on a plane, whatever depths lie within it. */
const flattening = (m: Homography): Matrix => [
  m[0],
  m[3],
  0,
  m[6],
  m[1],
  m[4],
  0,
  m[7],
  0,
  0,
  0,
  0,
  m[2],
  m[5],
  0,
  m[8],
];
