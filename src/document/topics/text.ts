import type { Topic } from '../topic.ts';

export const text: Topic = {};
