import { resolveCurve } from '../alpha/alpha.ts';
import type { AnimatedInputs } from '../animation/property-transition.ts';
import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import { currentScope, type Scope } from '../scene/scope.ts';
import { checkKeys, isRecord } from '../values/value-type.ts';
import { Animation, checkPacing, PACING_KEYS, type Pacing } from './animation.ts';
import { Binding, BoundProperty } from './binding.ts';

/** How `animate()` runs. With no timeline or alpha, the defaults are those of `ease()`: 250 ms of `easeOutCubic`. */
export interface AnimateOptions<Target extends object = object> extends Pacing {
  /** Properties that are set once, as it begins. */
  fixed?: Partial<AnimatedInputs<Target>>;
  onStarted?: () => unknown;
  onCompleted?: () => unknown;
}

const KEYS = [...PACING_KEYS, 'fixed', 'onStarted', 'onCompleted'];

const attachments = new WeakMap<Scope, WeakMap<object, Animation>>();

function attached(): WeakMap<object, Animation> {
  const scope = currentScope();
  if (!attachments.has(scope)) attachments.set(scope, new WeakMap());
  return attachments.get(scope)!;
}

/**
 * Animates properties of any object, by the one Animation that the object has at a time. A second call merges into
 * it: all the properties set off afresh from where they are, at the new pace. A number for `options` is the duration.
 */
export function animate<Target extends object>(
  target: Target,
  properties: Partial<AnimatedInputs<Target>>,
  options: AnimateOptions<Target> | number = {},
): Animation<Target> {
  const settings = typeof options === 'number' ? { duration: options } : options;
  checkKeys(settings, KEYS, 'animate()');
  const { fixed = {}, onStarted, onCompleted, ...pacing }: AnimateOptions<Target> = settings;
  checkPacing(pacing, 'animate()');
  if (Object(target) !== target) throw new InputError(`animate(): the target is ${quote(target)}, expected an object`);
  for (const [name, handler] of Object.entries({ onStarted, onCompleted })) {
    if (handler === undefined || typeof handler === 'function') continue;
    throw new InputError(`animate(): ${name} is ${quote(handler)}, expected a function`);
  }
  const goals = checked(target, properties, 'the properties');
  const fixtures = checked(target, fixed, 'fixed');

  const animation = animationOf(target) ?? attach(target);
  for (const [{ name }] of fixtures) if (animation.has(name)) animation.unbind(name as never);
  for (const [property, value] of fixtures) property.put(value);
  const bindings = goals.map(([property, to]) => new Binding(property, { to }));
  animation.merge(bindings, withDefaults(pacing));
  if (onStarted) animation.on('started', onStarted);
  if (onCompleted) animation.on('completed', onCompleted);
  return animation.start();
}

/** The animation that `animate()` has running on an object, or null. */
export function animationOf<Target extends object>(target: Target): Animation<Target> | null {
  return (attached().get(target) as Animation<Target> | undefined) ?? null;
}

/** Ends the animation that `animate()` has running on an object, if any. The properties stay as they are. */
export function detachAnimation(target: object): void {
  animationOf(target)?.stop();
}

function attach<Target extends object>(target: Target): Animation<Target> {
  const [animation, animations] = [new Animation({ target }), attached()];
  animations.set(target, animation as unknown as Animation);
  // This comes before `completed`, so that a handler's `animate()` makes a new animation.
  animation.onOver = () => {
    if ((animations.get(target) as unknown) === animation) animations.delete(target);
    animation.dispose();
  };
  return animation;
}

function checked(target: object, inputs: unknown, what: string): [BoundProperty, unknown][] {
  if (!isRecord(inputs)) throw new InputError(`animate() was given ${quote(inputs)} for ${what}, expected an object`);
  return Object.entries(inputs).flatMap(([name, input]) => {
    if (input === undefined) return [];
    const property = new BoundProperty(target, name);
    return [[property, property.check(input)]];
  });
}

function withDefaults(pacing: Pacing): Pacing {
  const easing = pacing.easing ?? (pacing.alpha ? undefined : 'easeOutCubic');
  if (pacing.timeline ?? pacing.alpha?.timeline) return { ...pacing, easing };
  const natural = resolveCurve(easing ?? pacing.alpha?.easing, 'animate(): easing').duration;
  return { ...pacing, easing, duration: pacing.duration ?? natural ?? 250 };
}
