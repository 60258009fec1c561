import type { Topic } from '../topic.ts';

export const choreography: Topic = {};
