import type { Topic } from '../topic.ts';

export const layout: Topic = {};
