import type { Item } from '../../../src/paint/display-list.ts';
import type { Filter } from '../../../src/paint/filter.ts';
import type { Bounds } from '../bounds.ts';
import type { View } from '../placement.ts';
import { UNCHANGED } from './blend.ts';
import { planBlur } from './blur.ts';
import { planColor } from './color.ts';
import { planMask } from './mask.ts';
import { planMesh } from './mesh.ts';
import type { FilterPlan } from './plan.ts';
import { planShader } from './shader.ts';
import { planShadow } from './shadow.ts';

/** Planning is cheap, and touches no pixel. */
export function planFilter(filter: Filter, view: View, extentOf: (items: readonly Item[]) => Bounds): FilterPlan {
  switch (filter.kind) {
    case 'blend':
      return UNCHANGED;
    case 'mask':
      return planMask(filter, extentOf(filter.items));
    case 'shadow':
      return planShadow(filter, view);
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
