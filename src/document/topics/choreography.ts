import { buildAlpha, clutterAlpha } from '../choreography/alpha.ts';
import type { Topic } from '../topic.ts';

export const choreography: Topic = {
  objects: { alpha: { alpha: buildAlpha } },
  animations: { alpha: buildAlpha },
  clutterClasses: { ClutterAlpha: clutterAlpha },
};
