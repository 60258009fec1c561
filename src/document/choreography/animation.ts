import { alphaType, resolveCurve, timelineType } from '../../alpha/alpha.ts';
import { Animation } from '../../choreography/animation.ts';
import { milliseconds } from '../../time/timing.ts';
import { boolean } from '../../values/types.ts';
import { readAnimated, readTarget, type Animated } from '../animations/animated.ts';
import { renamed, type ClutterClass } from '../clutter/clutter-class.ts';
import { easingMode, flag } from '../clutter/values.ts';
import type { Build, Loader } from '../loader.ts';
import type { Node } from '../node.ts';
import { alphaProperty, timelineProperty } from './alpha.ts';

const checks = {
  duration: milliseconds,
  easing: resolveCurve,
  loop: boolean,
  timeline: timelineType,
  alpha: alphaType,
};

/** Reads the `to` of `node`, an object of values for properties of its `target`, and gives the good ones. */
export function readGoals(node: Node, loader: Loader): (readonly [Animated, unknown])[] {
  const [target, to] = [loader.required(node, 'target', 'the id of what it animates'), node.get('to')];
  if (to && !to.members) loader.problems.expected(to, 'an object of properties and their values');
  if (!target) return [];
  return [...(to?.members ?? [])].flatMap(([name, value]) => {
    const animated = readAnimated(node.derive({ target, property: value.derive(name) }), loader);
    const input = animated?.input(value);
    return animated && input !== undefined ? [[animated, input] as const] : [];
  });
}

/** `{ "type": "animation" }`. */
export const buildAnimation: Build = (node, loader) => {
  const id = node.get('target');
  const target = id && readTarget(id, loader);
  const animation = new Animation<object>({ ...loader.options(node, checks, ['target', 'to']), target });
  if (id && !target) return undefined;
  const goals = node.get('to') ? readGoals(node, loader) : [];
  // Bound as it first starts: an animation may be built before the file has set its target's properties.
  const bindAll = (): void => goals.splice(0).forEach(([{ property }, to]) => animation.bind(property, to));
  animation.once('started', bindAll);
  return animation;
};

/** ClutterAnimation. ClutterScript has no way to bind a property, so there is nothing to play. */
export const clutterAnimation: ClutterClass = {
  kind: 'animation',
  initial: { type: 'animation', autoplay: false },
  properties: {
    alpha: alphaProperty,
    duration: renamed('duration'),
    loop: renamed('loop', flag),
    mode: renamed('easing', easingMode),
    object: renamed('target', (node, translator) => translator.object(node, 'actor')),
    timeline: timelineProperty,
  },
};
