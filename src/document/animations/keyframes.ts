import { KeyframeTransition, keyPlace, type Keyframe } from '../../animation/keyframe-transition.ts';
import { resolveEasing } from '../../easing/easing.ts';
import type { Build } from '../loader.ts';
import { readAnimated } from './animated.ts';
import { transitionChecks } from './transition.ts';

/** `{ "type": "keyframes" }`. */
export const buildKeyframes: Build<KeyframeTransition> = (node, loader) => {
  const options = loader.options(node, transitionChecks, ['target', 'property', 'from', 'to', 'keys']);
  const list = loader.required(node, 'keys', 'a list of keys, such as [{ "progress": 0.5, "value": 100 }]');
  const animated = readAnimated(node, loader);
  if (!animated) return undefined;
  const { target, property, input } = animated;
  const keys = loader.list(list, 'keys').flatMap((key): Keyframe[] => {
    const { progress, easing } = loader.options(key, { progress: keyPlace, easing: resolveEasing }, [
      'value',
    ]) as Partial<Keyframe>;
    if (!key.members) return [];
    loader.required(key, 'progress', keyPlace.expected);
    const value = input(loader.required(key, 'value', "the property's value there"));
    return progress === undefined || value === undefined ? [] : [{ progress, value, easing }];
  });
  const [from, to] = [input(node.get('from')), input(node.get('to'))];
  return new KeyframeTransition<object>({ ...options, target, property, from, to, keys });
};
