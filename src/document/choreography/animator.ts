import { resolveCurve, timelineType } from '../../alpha/alpha.ts';
import { Animator, interpolation, share } from '../../choreography/animator.ts';
import type { Easing } from '../../easing/easing.ts';
import { milliseconds } from '../../time/timing.ts';
import { boolean } from '../../values/types.ts';
import { readAnimated } from '../animations/animated.ts';
import { renamed, type ClutterClass, type Convert } from '../clutter/clutter-class.ts';
import { easingMode, enumeration, flag } from '../clutter/values.ts';
import type { Build, Loader } from '../loader.ts';
import type { Node } from '../node.ts';
import { timelineProperty } from './alpha.ts';

/** `{ "type": "animator" }`. */
export const buildAnimator: Build = (node, loader) => {
  const animator = new Animator(loader.options(node, { duration: milliseconds, timeline: timelineType }, ['tracks']));
  for (const track of loader.list(node.get('tracks'), 'tracks')) readTrack(track, animator, loader);
  return animator;
};

function readTrack(node: Node, animator: Animator, loader: Loader): void {
  const options = loader.options(node, { interpolation, easeIn: boolean }, ['target', 'property', 'keys']);
  const animated = node.members && readAnimated(node, loader);
  if (!animated) return;
  const { target, property, input } = animated;
  for (const key of loader.list(loader.required(node, 'keys', 'a list of keys'), 'keys')) {
    const { progress, easing } = loader.options(key, { progress: share, easing: resolveCurve }, ['value']);
    if (!key.members) continue;
    loader.required(key, 'progress', share.expected);
    const value = input(loader.required(key, 'value', 'the value that the property has there'));
    if (progress === undefined || value === undefined) continue;
    animator.setKey<object, string>(target, property, progress as number, value, easing as Easing | undefined);
  }
  if (animator.getKeys({ target, property }).length > 0) animator.setTrack<object>(target, property, options);
}

const interpolationName = enumeration({ linear: 'linear', cubic: 'cubic' });

const track: Convert = (node, translator) => {
  const { problems } = translator;
  const [target, name, keys, easeIn, way] = ['object', 'name', 'keys', 'ease-in', 'interpolation'].map((key) =>
    node.get(key),
  );
  if (!target || !name || !keys?.items) return problems.expected(node, 'an "object", a "name" and a list of "keys"');
  const property = translator.animated(target, name);
  if (!property) return undefined;
  const convertKey = (key: Node): Node[] => {
    if (key.items?.length !== 3) return problems.expected(key, '[progress, mode, value]') ?? [];
    const [progress, mode, value] = key.items;
    const [easing, converted] = [easingMode(mode, translator), property.convert(value, translator)];
    if (easing === undefined || converted === undefined) return [];
    return [key.derive({ progress, easing: mode.derive(easing), value: value.derive(converted) })];
  };
  return node.derive({
    target,
    property: name.derive(property.name),
    easeIn: easeIn && flag(easeIn, translator),
    interpolation: way && interpolationName(way, translator),
    keys: keys.items.flatMap(convertKey),
  });
};

/** Converts each item of a list, and leaves out those with problems. */
export const listOf =
  (convert: Convert): Convert =>
  (node, translator) =>
    node.items?.flatMap((item) => {
      const converted = convert(item, translator);
      return converted === undefined ? [] : [item.derive(converted)];
    }) ?? translator.problems.expected(node, 'a list');

/** ClutterAnimator. `autoplay` is Kinora's own, for one that only a ClutterState should start. */
export const clutterAnimator: ClutterClass = {
  kind: 'animation',
  initial: { type: 'animator' },
  properties: {
    autoplay: renamed('autoplay', flag),
    duration: renamed('duration'),
    properties: renamed('tracks', listOf(track)),
    timeline: timelineProperty,
  },
};
