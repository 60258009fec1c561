import type { Node } from '../../node.ts';
import { animatedPath } from '../animated-path.ts';
import { renamed, unused, type ClutterClass, type Draft } from '../clutter-class.ts';
import type { Translator } from '../translator.ts';
import { flag } from '../values.ts';
import { timeline, timelineProperties } from './timeline.ts';

/** Nothing but a transition can read an interval: what its ends mean depends on the property. */
export const interval: ClutterClass = {
  kind: 'value',
  initial: {},
  properties: { 'value-type': unused, initial: unused, final: unused },
};

/** Clutter mixes in the interval's type. Opacity is left fractional: it is no longer counted in whole levels. */
function mixingOf(valueType: string, property: string): string | undefined {
  if (valueType === 'ClutterColor') return 'straightAlpha';
  return /^gu?(int|int64|long|char)$/.test(valueType) && property !== 'opacity' ? 'truncate' : undefined;
}

function finish(draft: Draft, node: Node, translator: Translator): void {
  timeline.finish?.(draft, node, translator);
  const [target, name, range] = ['animatable', 'property-name', 'interval'].map((key) => node.get(key));
  if (!target || !name || !range) {
    translator.warn(node, 'animates nothing: it needs an "animatable", a "property-name" and an "interval"');
    Object.assign(draft, { type: 'timeline', removeOnComplete: undefined });
    return;
  }
  const property = name.string?.startsWith('@')
    ? animatedPath(target, name, translator)
    : translator.animated(target, name);
  const ends = translator.definition(range);
  if (!property || !ends) return;
  if (translator.classOf(ends) === interval) translator.draft(ends);
  else translator.problems.expected(range, 'a ClutterInterval');
  const end = (key: string): Node | undefined => {
    const value = ends.get(key);
    const converted = value && property.convert(value, translator);
    return converted === undefined ? undefined : value?.derive(converted);
  };
  if (!ends.get('initial') && !ends.get('final')) translator.problems.missing(ends, 'final', 'the value to go to');
  Object.assign(draft, {
    target,
    property: name.derive(property.name),
    from: end('initial'),
    to: end('final'),
    mix: mixingOf(ends.get('value-type')?.string ?? '', property.name),
  });
}

/** ClutterPropertyTransition. */
export const propertyTransition: ClutterClass = {
  kind: 'animation',
  initial: { type: 'transition' },
  properties: {
    ...timelineProperties,
    animatable: unused,
    interval: unused,
    'property-name': unused,
    'remove-on-complete': renamed('removeOnComplete', flag),
  },
  finish(draft, node, translator) {
    finish(draft, node, translator);
    // Whatever is missing has been reported in ClutterScript's words.
    if (draft.type === 'transition' && (draft.from ?? draft.to) === undefined) translator.problems.excuse(node);
  },
};

/** ClutterTransitionGroup, which is no more than a timeline while it has no members. */
export const transitionGroup: ClutterClass = {
  ...timeline,
  properties: { ...timelineProperties, animatable: unused, 'remove-on-complete': unused },
};
