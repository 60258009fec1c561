import { Alpha, alphaType, resolveCurve, timelineType } from '../alpha/alpha.ts';
import type { Wave } from '../alpha/waves.ts';
import { nameOf } from '../animation/channel.ts';
import type { AnimatedInputs, AnimatedName } from '../animation/property-transition.ts';
import type { Easing } from '../easing/easing.ts';
import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import { Emitter } from '../events/emitter.ts';
import type { Step } from '../script/step.ts';
import { Timeline } from '../time/timeline.ts';
import { milliseconds } from '../time/timing.ts';
import { Interval } from '../values/interval.ts';
import { boolean } from '../values/types.ts';
import { checkKeys, readValue } from '../values/value-type.ts';
import { AnimationRun } from './animation-run.ts';
import { Binding, BoundProperty } from './binding.ts';

/** An animation's events. */
export interface AnimationEvents {
  /** Its timeline has begun to play. */
  started: [];
  /** Its timeline has finished, which a looping one never does, or `complete()` was called. */
  completed: [];
}

/** What paces an animation. `duration` and `loop` are set on the timeline, and `easing` on the alpha. */
export interface Pacing {
  duration?: number;
  easing?: Easing | Wave;
  loop?: boolean;
  timeline?: Timeline;
  alpha?: Alpha;
}

/** What an animation is made with. */
export interface AnimationOptions<Target extends object = object> extends Pacing {
  target?: Target;
}

export const PACING_KEYS = ['duration', 'easing', 'loop', 'timeline', 'alpha'];

/** Throws for any bad value, so that a caller can check all before it changes anything. */
export function checkPacing({ duration, easing, loop, timeline, alpha }: Pacing, place: string): void {
  if (duration !== undefined) readValue(milliseconds, duration, `${place}: duration`);
  if (easing !== undefined) resolveCurve(easing, `${place}: easing`);
  if (loop !== undefined) readValue(boolean, loop, `${place}: loop`);
  if (timeline !== undefined) readValue(timelineType, timeline, `${place}: timeline`);
  if (alpha !== undefined) readValue(alphaType, alpha, `${place}: alpha`);
}

/** Takes several properties of one object through their intervals, at the pace of an alpha. */
export class Animation<Target extends object = object> extends Emitter {
  /** @internal */
  static override readonly eventNames = ['started', 'completed'];
  declare readonly $events: AnimationEvents;
  /** @internal Called when a run has ended in any way, before `completed`. */
  onOver: (() => void) | undefined;
  #target: Target | undefined;
  #alpha!: Alpha;
  /** The timeline that it made for itself. Any other may be shared, so the animation never stops it. */
  #ownTimeline: Timeline | undefined;
  #bindings = new Map<string, Binding>();
  #isOver = false;
  #waiters: (() => void)[] = [];
  #unwatch: (() => void)[] = [];
  #unwatchTarget: (() => void) | undefined;

  constructor(options: AnimationOptions<Target> = {}) {
    checkKeys(options, ['target', ...PACING_KEYS], 'Animation');
    checkPacing(options, 'Animation');
    super();
    const { duration, easing } = options;
    const natural = easing === undefined ? undefined : resolveCurve(easing, 'easing').duration;
    const isTimed = options.timeline ?? options.alpha?.timeline;
    this.alpha = options.alpha ?? new Alpha({ timeline: options.timeline });
    this.#pace({ ...options, duration: duration ?? (isTimed ? undefined : natural) });
    this.target = options.target;
  }

  /** The object that it animates. A new one must have all the properties that are bound. */
  get target(): Target | undefined {
    return this.#target;
  }

  set target(target: Target | undefined) {
    if (target !== undefined && Object(target) !== target) {
      throw new InputError(`Animation: target is ${quote(target)}, expected an object`);
    }
    const moved = target
      ? [...this.#bindings].map(([name, ends]) => new Binding(new BoundProperty(target, name), ends))
      : [];
    this.#unwatchTarget?.();
    this.#target = target;
    this.#unwatchTarget = onDestroy(target, () => this.stop().#replaceAll([]));
    this.#replaceAll(moved);
  }

  /** The alpha that paces it. One that has no timeline is given the present one. */
  get alpha(): Alpha {
    return this.#alpha;
  }

  set alpha(alpha: Alpha) {
    readValue(alphaType, alpha, 'Animation: alpha');
    this.#release();
    alpha.timeline ??= this.#alpha?.timeline ?? null;
    this.#alpha = alpha;
    this.#watch();
    this.#follow();
  }

  /** Its alpha's timeline. */
  get timeline(): Timeline {
    return this.#alpha.timeline ?? (this.#alpha.timeline = this.#ownTimeline ??= new Timeline());
  }

  set timeline(timeline: Timeline) {
    this.#alpha.timeline = readValue(timelineType, timeline, 'Animation: timeline');
  }

  /** Its timeline's duration, in milliseconds. */
  get duration(): number {
    return this.timeline.duration;
  }

  set duration(ms: number) {
    this.timeline.duration = ms;
  }

  /** Whether its timeline repeats without end. */
  get loop(): boolean {
    return this.timeline.repeat === Infinity;
  }

  set loop(loop: boolean) {
    this.timeline.repeat = readValue(boolean, loop, 'Animation: loop') ? Infinity : 0;
  }

  /** Its alpha's curve. */
  get easing(): Easing | Wave {
    return this.#alpha.easing;
  }

  set easing(easing: Easing | Wave) {
    this.#alpha.easing = easing;
  }

  /** Animates a property from its present value to `to`. */
  bind<Name extends AnimatedName<Target>>(name: Name, to: AnimatedInputs<Target>[Name]): this {
    const property = this.#unbound(name);
    return this.#put(new Binding(property, { to: property.check(to) }));
  }

  /** Animates a property through a copy of an interval. An open end is the property's present value. */
  bindInterval(name: AnimatedName<Target>, interval: Interval): this {
    return this.#put(new Binding(this.#unbound(name, checkInterval(interval).type), interval, interval));
  }

  /** Changes the value that a bound property goes to. */
  update<Name extends AnimatedName<Target>>(name: Name, to: AnimatedInputs<Target>[Name]): this {
    const { property, from } = this.#bound(name);
    return this.#put(new Binding(property, { from, to: property.check(to) }));
  }

  /** Changes the interval of a bound property. */
  updateInterval(name: AnimatedName<Target>, interval: Interval): this {
    return this.#put(new Binding(this.#bound(name).property, checkInterval(interval), interval));
  }

  /** Lets go of a property, which stays as it is. */
  unbind(name: AnimatedName<Target>): this {
    this.#bound(name).release();
    this.#bindings.delete(name);
    return this;
  }

  /** Whether a property is bound. */
  has(name: string): boolean {
    return this.#bindings.has(name);
  }

  /** The two values that a property goes between, or null if it is not bound. */
  getInterval(name: string): { readonly from: unknown; readonly to: unknown } | null {
    const binding = this.#bindings.get(name);
    return binding ? { from: binding.from, to: binding.to } : null;
  }

  /** Starts its timeline. */
  start(): this {
    this.#resume();
    this.timeline.start();
    return this;
  }

  /** Ends it now, with the properties as they are and no `completed`. A timeline that it was given plays on. */
  stop(): this {
    this.#halt();
    this.#end(false);
    return this;
  }

  /** Ends it now, with the properties at the values that they were heading for, and emits `completed`. */
  complete(): this {
    if (this.#isOver) return this;
    const end = this.timeline.direction === 'forward' ? 'to' : 'from';
    this.#halt();
    for (const binding of this.#bindings.values()) binding.property.put(binding[end]);
    this.#end(true);
    return this;
  }

  /** Lets a script wait for it. */
  toStep(): Step {
    return new AnimationRun(this);
  }

  /** @internal */
  whenOver(waiter: () => void): void {
    if (this.#isOver) return waiter();
    this.#waiters.push(waiter);
    if (this.timeline.transport.state !== 'paused') this.start();
  }

  /** @internal Sets off afresh, to new `goals` and to those that it had, from the present values. */
  merge(goals: readonly Binding[], pacing: Pacing): void {
    const given = pacing.timeline ?? pacing.alpha?.timeline;
    const goesOn = given === this.timeline && given.isPlaying;
    const replaced = new Set(goals.map(({ property }) => property.name));
    const kept = [...this.#bindings.values()]
      .filter(({ property }) => !replaced.has(property.name))
      .map((binding) => (goesOn ? binding : new Binding(binding.property, { to: binding.to })));
    this.#replaceAll([]);
    // A fresh alpha, since the last call's may be the caller's own.
    const timeline = given ?? (this.#ownTimeline ??= new Timeline());
    if (pacing.alpha) pacing.alpha.timeline = timeline;
    this.alpha = pacing.alpha ?? new Alpha({ timeline });
    if (timeline === this.#ownTimeline && !given) timeline.rewind();
    else if (timeline !== this.#ownTimeline) this.#ownTimeline?.stop();
    this.#pace(pacing);
    this.#replaceAll([...kept, ...goals]);
  }

  /** @internal Ends its ties to the alpha, the timeline and the target, so that none of them keeps it alive. */
  dispose(): void {
    this.#release();
    for (const unwatch of this.#unwatch.splice(0)) unwatch();
    this.#unwatchTarget?.();
  }

  #pace({ duration, easing, loop, timeline }: Pacing): void {
    if (timeline) this.timeline = timeline;
    if (duration !== undefined) this.duration = duration;
    if (easing !== undefined) this.easing = easing;
    if (loop !== undefined) this.loop = loop;
  }

  #watch(): void {
    for (const unwatch of this.#unwatch.splice(0)) unwatch();
    const { timeline } = this;
    this.#unwatch = [
      this.#alpha.watchTimeline(() => this.#watch()),
      timeline.on('started', () => {
        this.#resume();
        this.emit('started');
      }),
      timeline.on('stopped', (finished) => this.#end(finished)),
    ];
  }

  #resume(): void {
    this.#isOver = false;
    if (this.#unwatch.length === 0) this.#watch();
    this.#follow();
  }

  #halt(): void {
    this.#release();
    if (this.timeline !== this.#ownTimeline) return;
    // The caller says how the run has ended, so the timeline's `stopped` must not.
    const wasOver = this.#isOver;
    this.#isOver = true;
    this.timeline.stop();
    this.#isOver = wasOver;
  }

  #end(completed: boolean): void {
    if (this.#isOver) return;
    this.#isOver = true;
    const waiters = this.#waiters.splice(0);
    this.onOver?.();
    if (completed) this.emit('completed');
    for (const waiter of waiters) waiter();
  }

  #follow(): void {
    for (const binding of this.#bindings.values()) binding.follow(this.#alpha);
  }

  #release(): void {
    for (const binding of this.#bindings.values()) binding.release();
  }

  #put(binding: Binding): this {
    this.#bindings.get(binding.property.name)?.release();
    this.#bindings.set(binding.property.name, binding);
    if (!this.#isOver) binding.follow(this.#alpha);
    return this;
  }

  #replaceAll(bindings: readonly Binding[]): void {
    this.#release();
    this.#bindings = new Map();
    for (const binding of bindings) this.#put(binding);
  }

  #unbound(name: string, typeName?: string): BoundProperty {
    if (!this.#target)
      throw new InputError(`Animation: cannot bind ${quote(name)} with no target (set "target" first)`);
    if (!this.has(name)) return new BoundProperty(this.#target, name, typeName);
    throw new InputError(`${nameOf(this.#target)}: ${name} is bound already (update() changes where it goes)`);
  }

  #bound(name: string): Binding {
    const binding = this.#bindings.get(name);
    if (binding) return binding;
    throw new InputError(`Animation: ${quote(name)} is not bound, expected a property that was given to bind()`);
  }
}

function checkInterval(interval: Interval): Interval {
  if (interval instanceof Interval) return interval;
  throw new InputError(`Animation: the interval is ${quote(interval)}, expected an Interval`);
}

/** Listens for the end of a target that can be destroyed, and returns what stops that. */
function onDestroy(target: object | undefined, handler: () => void): (() => void) | undefined {
  if (!(target instanceof Emitter && (target.constructor as typeof Emitter).eventNames.includes('destroy'))) return;
  return (target as Emitter & { $events: { destroy: [] } }).on('destroy', handler);
}
