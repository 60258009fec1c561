import type { Topic } from '../topic.ts';

export const layoutManagers: Topic = {};
