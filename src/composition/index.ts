export { defineComponent } from './component.ts';
export { NestedScene } from './nested-scene.ts';
export type { SceneChange } from './scene-change.ts';
export { Series, type SeriesEntry } from './series.ts';
