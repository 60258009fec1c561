import { NestedScene } from '../../composition/nested-scene.ts';
import { Series } from '../../composition/series.ts';
import type { Topic } from '../topic.ts';

export const composition: Topic = { actors: { nestedScene: NestedScene, series: Series } };
