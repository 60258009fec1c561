import type { Topic } from '../topic.ts';

export const painting: Topic = {};
