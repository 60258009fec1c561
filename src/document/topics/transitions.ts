import type { Topic } from '../topic.ts';

export const transitions: Topic = {};
