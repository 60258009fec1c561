import type { Topic } from '../topic.ts';

export const composition: Topic = {};
