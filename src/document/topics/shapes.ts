import type { Topic } from '../topic.ts';

export const shapes: Topic = {};
