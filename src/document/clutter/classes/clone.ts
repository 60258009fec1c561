import { renamed, type ClutterClass } from '../clutter-class.ts';
import { actorDefaults } from './actor.ts';

/** ClutterClone. */
export const clone: ClutterClass = {
  kind: 'actor',
  initial: { type: 'clone', ...actorDefaults },
  properties: { source: renamed('source', (node, translator) => translator.object(node, 'actor')) },
};
