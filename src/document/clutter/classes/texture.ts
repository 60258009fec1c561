import { renamed, unused, type ClutterClass } from '../clutter-class.ts';
import { flag } from '../values.ts';
import { actorDefaults } from './actor.ts';

/** ClutterTexture. */
export const texture: ClutterClass = {
  kind: 'actor',
  initial: { type: 'image', ...actorDefaults, keepAspectRatio: false },
  properties: {
    'disable-slicing': unused,
    filename: renamed('source'),
    'keep-aspect-ratio': renamed('keepAspectRatio', flag),
    'load-async': unused,
    'load-data-async': unused,
    'sync-size': unused,
  },
  finish(draft, node) {
    if (node.get('sync-size')?.content === false && !draft.size) {
      draft.width ??= 0;
      draft.height ??= 0;
    }
    // Clutter settles the width first, so a height alone leaves the width natural.
    const hasHeightAlone = draft.height !== undefined && draft.width === undefined;
    if (hasHeightAlone && !node.get('request-mode')) draft.keepAspectRatio = false;
  },
};
