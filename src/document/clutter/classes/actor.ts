import type { Node } from '../../node.ts';
import { renamed, unused, type ClutterClass, type ClutterProperties, type Convert } from '../clutter-class.ts';
import { color } from '../color.ts';
import type { Translator } from '../translator.ts';
import { extent, flag, length, level, point, rect, struct } from '../values.ts';

/** Clutter adds the children that it has read by the end of their parent first, and those defined later after them. */
function children(list: Node, translator: Translator): Node[] | undefined {
  if (!list.items) return translator.problems.expected(list, 'a list of actors or their ids');
  const end = list.items.at(-1)?.origin.offset ?? 0;
  const isLate = (child: Node): number => Number(child.origin.offset > end);
  return list.items.flatMap((item) => translator.child(item) ?? []).sort((a, b) => isLate(a) - isLate(b));
}

/** A ClutterRect has an origin and a size, where the older ClutterGeometry is flat. */
const clipRect: Convert = (node, translator) => {
  const [origin, size] = [node.get('origin'), node.get('size')];
  if (!origin || !size) return rect(node, translator);
  const flatten = (part: Node, keys: string[]): Node[] =>
    keys.map((key, i) => part.get(key) ?? part.items?.[i] ?? part.derive(0));
  return rect(node.derive([...flatten(origin, ['x', 'y']), ...flatten(size, ['width', 'height'])]), translator);
};

/** Clutter's `offscreen-redirect` flags: any of them makes a group fade as one picture. */
const opacityMode: Convert = (node) =>
  (node.number ?? /always|automatic/i.test(node.string ?? '')) ? 'group' : 'each';

/** What every kind of actor has. */
export const actorProperties: ClutterProperties = {
  'background-color': renamed('background', color),
  'child-transform': renamed('childTransform'),
  children: (node, draft, translator) => void (draft.children = children(node, translator)),
  clip: renamed('clip', rect),
  'clip-rect': renamed('clip', clipRect),
  'clip-to-allocation': (node, draft, translator) => void (draft.clip ??= flag(node, translator)),
  depth: renamed('z', length),
  'fixed-x': renamed('x', length),
  'fixed-y': renamed('y', length),
  height: renamed('height', extent),
  name: unused,
  'offscreen-redirect': renamed('opacityMode', opacityMode),
  opacity: renamed('opacity', level),
  'pivot-point': renamed('pivot', point),
  'pivot-point-z': renamed('pivotZ', length),
  position: renamed('position', point),
  'rotation-angle-x': renamed('rotationX'),
  'rotation-angle-y': renamed('rotationY'),
  'rotation-angle-z': renamed('rotationZ'),
  'scale-x': renamed('scaleX'),
  'scale-y': renamed('scaleY'),
  'scale-z': renamed('scaleZ'),
  'show-on-set-parent': (node, draft, translator) => void (draft.visible ??= flag(node, translator)),
  size: renamed('size', struct(['width', 'height'])),
  transform: renamed('transform'),
  'translation-x': renamed('translateX', length),
  'translation-y': renamed('translateY', length),
  'translation-z': renamed('translateZ', length),
  visible: renamed('visible', flag),
  width: renamed('width', extent),
  x: renamed('x', length),
  y: renamed('y', length),
  'z-position': renamed('z', length),
};

/** Those of Clutter's defaults for every actor that differ from ours. */
export const actorDefaults = { opacityMode: 'each' } as const;

/** ClutterActor. */
export const actor: ClutterClass = {
  kind: 'actor',
  initial: { type: 'actor', ...actorDefaults },
  properties: {},
};
