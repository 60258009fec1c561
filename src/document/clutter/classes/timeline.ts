import { renamed, type ClutterClass, type ClutterProperties, type Convert } from '../clutter-class.ts';
import { easingMode, enumeration, flag } from '../values.ts';

const loop: Convert = (node, translator) => (flag(node, translator) ? -1 : 0);

/** What timelines and all kinds of transition have. */
export const timelineProperties: ClutterProperties = {
  'auto-reverse': renamed('autoReverse', flag),
  delay: renamed('delay'),
  direction: renamed('direction', enumeration({ forward: 'forward', backward: 'backward' })),
  duration: renamed('duration'),
  loop: renamed('repeat', loop),
  markers(node, draft, { problems }) {
    if (!node.items) return problems.expected(node, 'a list of markers');
    const markers = node.items.flatMap((marker) => {
      const [name, time, progress] = [marker.get('name')?.string, marker.get('time'), marker.get('progress')?.number];
      if (name === undefined || (!time && progress === undefined)) {
        return problems.expected(marker, 'a marker with a "name", and a "time" or a "progress"') ?? [];
      }
      return [[name, time ?? { progress }] as const];
    });
    draft.markers = node.derive(Object.fromEntries(markers));
  },
  'progress-mode': renamed('easing', easingMode),
  'repeat-count': renamed('repeat'),
};

/** ClutterTimeline. */
export const timeline: ClutterClass = {
  kind: 'animation',
  initial: { type: 'timeline' },
  properties: timelineProperties,
  finish(draft, node, translator) {
    if (node.get('duration')?.number !== 0 && draft.duration !== undefined) return;
    translator.warn(node, 'has no duration, so it never starts');
    Object.assign(draft, { duration: 0, repeat: 0, autoplay: false });
  },
};
