import { ClickAction, DragAction, EditableText } from '../../input/index.ts';
import { renamed } from '../clutter/clutter-class.ts';
import { flag } from '../clutter/values.ts';
import { clickAction, dragAction } from '../input/clutter-actions.ts';
import { inputSteps } from '../input/steps.ts';
import { fromTable } from '../loader.ts';
import type { Topic } from '../topic.ts';

export const input: Topic = {
  actors: { editableText: EditableText },
  objects: { actions: { click: fromTable(ClickAction), drag: fromTable(DragAction) } },
  steps: inputSteps,
  clutterClasses: { ClutterClickAction: clickAction, ClutterDragAction: dragAction },
  clutterActorProperties: {
    actions: (node, draft, translator) => void (draft.actions = translator.objects(node, 'value')),
    reactive: renamed('reactive', flag),
  },
};
