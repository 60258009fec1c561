import type { Topic } from '../topic.ts';

export const tree: Topic = {};
