import type { Filter } from '../../../src/paint/filter.ts';
import type { View } from '../placement.ts';
import { planBlur } from './blur.ts';
import { planColor } from './color.ts';
import { planMesh } from './mesh.ts';
import type { FilterPlan } from './plan.ts';
import { planShader } from './shader.ts';

/** Planning is cheap, and touches no pixel. */
export function planFilter(filter: Filter, view: View): FilterPlan {
  switch (filter.kind) {
    case 'blur':
      return planBlur(filter, view);
    case 'color':
      return planColor(filter);
    case 'mesh':
      return planMesh(filter, view);
    case 'shader':
      return planShader(filter, view);
  }
}
