import type { Topic } from '../topic.ts';

export const clips: Topic = {};
