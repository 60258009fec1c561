import { AlignConstraint, BindConstraint, SnapConstraint } from '../../constraints/index.ts';
import { BinLayout, FixedLayout } from '../../layout/index.ts';
import { alignConstraint, bindConstraint, snapConstraint } from '../clutter/classes/constraints.ts';
import { binLayout, box, finishLayout, fixedLayout, layoutProperties } from '../clutter/classes/layout.ts';
import { fromTable } from '../loader.ts';
import type { Topic } from '../topic.ts';

export const layout: Topic = {
  objects: {
    layout: { bin: fromTable(BinLayout), fixed: fromTable(FixedLayout) },
    constraints: {
      align: fromTable(AlignConstraint),
      bind: fromTable(BindConstraint),
      snap: fromTable(SnapConstraint),
    },
  },
  clutterClasses: {
    ClutterAlignConstraint: alignConstraint,
    ClutterBindConstraint: bindConstraint,
    ClutterBinLayout: binLayout,
    ClutterBox: box,
    ClutterFixedLayout: fixedLayout,
    ClutterSnapConstraint: snapConstraint,
  },
  clutterActorProperties: layoutProperties,
  finishClutterActor: finishLayout,
};
