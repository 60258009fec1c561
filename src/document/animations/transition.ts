import { PropertyTransition } from '../../animation/property-transition.ts';
import { boolean } from '../../values/types.ts';
import type { Build } from '../loader.ts';
import { readAnimated } from './animated.ts';
import { mixing, withMixing, type Mixing } from './mixing.ts';
import { timelineChecks } from './timeline.ts';

/** The options of every kind of transition. */
export const transitionChecks = { ...timelineChecks, removeOnComplete: boolean };

const checks = { ...transitionChecks, mix: mixing };

/** `{ "type": "transition" }`. */
export const buildTransition: Build<PropertyTransition> = (node, loader) => {
  const { mix, ...options } = loader.options(node, checks, ['target', 'property', 'from', 'to']);
  if (!node.get('from')) loader.required(node, 'to', 'the value to go to, or a "from" to come from');
  const animated = readAnimated(node, loader);
  if (!animated) return undefined;
  const { target, property, input } = animated;
  return new PropertyTransition<object>({
    ...options,
    target: mix ? withMixing(target, mix as Mixing) : target,
    property,
    from: input(node.get('from')),
    to: input(node.get('to')),
  });
};
