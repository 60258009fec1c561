import { PLACES } from '../../actors/center.ts';
import type { Node } from '../node.ts';
import { renamed, type ClutterProperties, type ClutterProperty, type Convert } from './clutter-class.ts';
import { enumeration, length, struct } from './values.ts';

const gravity = enumeration<keyof typeof PLACES>({
  none: 'topLeft',
  north: 'top',
  'north-east': 'topRight',
  east: 'right',
  'south-east': 'bottomRight',
  south: 'bottom',
  'south-west': 'bottomLeft',
  west: 'left',
  'north-west': 'topLeft',
  center: 'center',
});

const anchorGravity: Convert = (node, translator) => {
  const place = gravity(node, translator);
  return place && PLACES[place];
};

const vertex = struct(['x', 'y', 'z']);

/** The two coordinates that each axis of a `rotation` gives its centre. */
const AXES = new Map(Object.entries({ 'x-axis': ['y', 'z'], 'y-axis': ['x', 'z'], 'z-axis': ['x', 'y'] }));

/** `[{ "z-axis": [45, [75, 75]] }, { "x-axis": 30 }]`. */
const rotation: ClutterProperty = (list, draft, translator) => {
  const expected = (node: Node): void => translator.problems.expected(node, '[{ "z-axis": [angle, [x, y]] }, ...]');
  for (const item of list.items ?? [list]) {
    if (!item.members) expected(item);
    for (const [axis, turn] of item.members ?? []) {
      const coordinates = AXES.get(axis);
      const [angle, center] = turn.items ?? [turn];
      if (!coordinates || !angle) return expected(turn);
      const letter = axis[0].toUpperCase();
      const place = center && struct(coordinates)(center, translator);
      draft[`rotation${letter}`] = angle;
      if (place) draft[`rotationCenter${letter}`] = center.derive({ x: 0, y: 0, z: 0, ...(place as object) });
    }
  }
};

const scaleCenter =
  (axis: 'x' | 'y'): ClutterProperty =>
  (node, draft, translator) => {
    const earlier = draft.scaleCenter && node.derive(draft.scaleCenter);
    const [x = 0, y = 0] = [earlier ? earlier.get('x') : 0, earlier ? earlier.get('y') : 0];
    draft.scaleCenter = node.derive({ x, y, [axis]: length(node, translator) ?? 0 });
  };

/** What came before the pivot: an anchor, and a centre for each transform. */
export const centerProperties: ClutterProperties = {
  'anchor-gravity': renamed('anchor', anchorGravity),
  'anchor-x': renamed('anchorOffsetX', length),
  'anchor-y': renamed('anchorOffsetY', length),
  rotation,
  'rotation-center-x': renamed('rotationCenterX', vertex),
  'rotation-center-y': renamed('rotationCenterY', vertex),
  'rotation-center-z': renamed('rotationCenterZ', vertex),
  'rotation-center-z-gravity': renamed('rotationCenterZ', gravity),
  'scale-center-x': scaleCenter('x'),
  'scale-center-y': scaleCenter('y'),
  'scale-gravity': renamed('scaleCenter', gravity),
};
