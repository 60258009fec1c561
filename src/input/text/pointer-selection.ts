import type { PointerEvent } from '../events.ts';
import type { TextRange } from '../../text/segments.ts';
import type { EditableText } from './editable-text.ts';

/** Takes the focus and places the cursor, then selects as the pointer drags: by character, word or line. */
export function selectFrom(actor: EditableText, press: PointerEvent): void {
  const { editor, stage } = actor;
  if (!stage || press.button !== 'left' || !(actor.editable || actor.selectable)) return;
  const unitAt = ({ position }: PointerEvent): TextRange | undefined => {
    const local = actor.fromStage(position);
    if (!local) return undefined;
    const index = actor.geometry.indexAt({ x: local.x + actor.scrollOffset, y: local.y - actor.placed.top });
    const here = { start: index, end: index };
    if (!actor.selectable || press.clickCount === 1) return here;
    if (press.clickCount > 2) return actor.geometry.lineOf(index);
    const touching = editor.words().filter(({ start, end }) => start <= index && index <= end);
    return touching.find(({ isWord }) => isWord) ?? touching.at(-1) ?? here;
  };
  const first = unitAt(press);
  if (!first || !actor.isShown) return;
  const anchor = press.modifiers.includes('Shift') ? { start: editor.bound, end: editor.bound } : first;
  const reach = (unit: TextRange | undefined): void => {
    if (!unit) return;
    if (!actor.selectable) editor.select(unit.start, unit.start);
    else if (unit.start < anchor.start) editor.select(anchor.end, unit.start);
    else editor.select(anchor.start, Math.max(unit.end, anchor.end));
  };
  press.stop();
  reach(first);
  stage.seat.gestures.join({
    kind: 'selection',
    press,
    isViable: () => actor.isShown,
    move: (motion) => reach(unitAt(motion)),
    end: () => {},
  });
  actor.grabKeyFocus();
}
