import { Captions } from '../../captions/captions.ts';
import type { Topic } from '../topic.ts';

export const captions: Topic = { actors: { captions: Captions } };
