import { Clone } from '../../actors/clone.ts';
import { clone } from '../clutter/classes/clone.ts';
import type { Topic } from '../topic.ts';

export const painting: Topic = { actors: { clone: Clone }, clutterClasses: { ClutterClone: clone } };
