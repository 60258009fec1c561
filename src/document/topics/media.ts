import type { Topic } from '../topic.ts';

export const media: Topic = {};
