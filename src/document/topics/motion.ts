import type { Topic } from '../topic.ts';

export const motion: Topic = {};
