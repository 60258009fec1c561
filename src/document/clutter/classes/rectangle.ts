import { renamed, unused, type ClutterClass } from '../clutter-class.ts';
import { color } from '../color.ts';
import { length } from '../values.ts';
import { actorDefaults } from './actor.ts';

/** ClutterRectangle. */
export const rectangle: ClutterClass = {
  kind: 'actor',
  initial: { type: 'rectangle', ...actorDefaults, fill: '#ffffff', borderColor: '#000000' },
  properties: {
    'border-color': renamed('borderColor', color),
    'border-width': renamed('borderWidth', length),
    color: renamed('fill', color),
    'has-border': unused,
  },
  finish(draft, node) {
    if (node.get('has-border')?.content === false) delete draft.borderWidth;
  },
};
