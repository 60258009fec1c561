import {
  renamed,
  type ClutterClass,
  type ClutterProperties,
  type Convert,
  type RenamedProperty,
} from '../clutter/clutter-class.ts';
import { enumeration, flag } from '../clutter/values.ts';
import { actorProperties } from '../clutter/classes/actor.ts';

/** Clutter's -1 stands for a default of its settings. */
const orSetting =
  (setting: number): Convert =>
  (node) =>
    node.number === -1 ? setting : node;

const common: ClutterProperties = { enabled: renamed('enabled', flag), name: renamed('name') };

/** ClutterClickAction. */
export const clickAction: ClutterClass = {
  kind: 'value',
  initial: { type: 'click' },
  properties: {
    ...common,
    'long-press-duration': renamed('longPressDuration', orSetting(500)),
    'long-press-threshold': renamed('longPressThreshold', orSetting(8)),
  },
};

/** ClutterDragAction. */
export const dragAction: ClutterClass = {
  kind: 'value',
  initial: { type: 'drag' },
  properties: {
    ...common,
    'drag-area': { ...(actorProperties['clip-rect'] as RenamedProperty), name: 'area' },
    'drag-axis': renamed('axis', enumeration({ 'axis-none': 'both', 'x-axis': 'x', 'y-axis': 'y' })),
    'drag-handle': renamed('handle', (node, translator) => translator.object(node, 'actor')),
    'x-drag-threshold': renamed('thresholdX', orSetting(8)),
    'y-drag-threshold': renamed('thresholdY', orSetting(8)),
  },
};
