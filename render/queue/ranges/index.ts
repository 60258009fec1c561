// A render in three steps that may run on different machines. Nothing here knows how the steps are handed out.
export type { FrameRange } from '../../jobs/frame-range.ts';
export { joinRanges } from './join.ts';
export { planRender, type PlanOptions, type RenderPlan } from './plan.ts';
export { isRangeDone } from './range-folder.ts';
export type { RangeContext, RenderRecipe } from './recipe.ts';
export { renderRange } from './render-range.ts';
