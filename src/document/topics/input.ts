import type { Topic } from '../topic.ts';

export const input: Topic = {};
