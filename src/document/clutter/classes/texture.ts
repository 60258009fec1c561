import { renamed, unused, type ClutterClass } from '../clutter-class.ts';
import { enumeration, flag } from '../values.ts';
import { actorDefaults } from './actor.ts';

const quality = enumeration({
  low: { minificationFilter: 'nearest', magnificationFilter: 'nearest' },
  medium: { minificationFilter: 'linear', magnificationFilter: 'linear' },
  high: { minificationFilter: 'trilinear', magnificationFilter: 'linear' },
});

/** ClutterTexture. */
export const texture: ClutterClass = {
  kind: 'actor',
  initial: { type: 'image', ...actorDefaults, keepAspectRatio: false, fit: 'fill' },
  properties: {
    'disable-slicing': unused,
    filename: renamed('source'),
    'filter-quality': (node, draft, translator) => void Object.assign(draft, quality(node, translator)),
    'keep-aspect-ratio': renamed('keepAspectRatio', flag),
    'load-async': unused,
    'load-data-async': unused,
    'repeat-x': unused,
    'repeat-y': unused,
    'sync-size': unused,
  },
  finish(draft, node, translator) {
    const [x, y] = ['x', 'y'].map((axis) => {
      const repeat = node.get(`repeat-${axis}`) ?? node.get(`repeat_${axis}`);
      return repeat && flag(repeat, translator);
    });
    if (x || y) draft.contentRepeat = x && y ? 'both' : x ? 'x' : 'y';
    if (node.get('sync-size')?.content === false && !draft.size) {
      draft.width ??= 0;
      draft.height ??= 0;
    }
    // Clutter settles the width first, so a height alone leaves the width natural.
    const hasHeightAlone = draft.height !== undefined && draft.width === undefined;
    if (hasHeightAlone && !node.get('request-mode')) draft.keepAspectRatio = false;
  },
};
