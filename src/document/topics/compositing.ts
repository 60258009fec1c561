import type { Topic } from '../topic.ts';

export const compositing: Topic = {};
