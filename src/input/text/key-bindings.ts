import type { KeyEvent } from '../events.ts';
import type { EditableText } from './editable-text.ts';

/** Does what a key means to editable text, and tells whether it meant anything. */
export function obeyKey(actor: EditableText, event: KeyEvent): boolean {
  const { editor, editable, selectable, singleLine } = actor;
  const { key, modifiers } = event;
  const isCommand = modifiers.includes('Control') || modifiers.includes('Meta');
  const byWord = isCommand || modifiers.includes('Alt');
  if (isCommand && key.toLowerCase() === 'a') {
    if (selectable) actor.selectAll();
    return selectable;
  }
  if (navigate(actor, key, byWord, selectable && modifiers.includes('Shift'))) return true;
  if (key === 'Enter' && singleLine) {
    if (actor.activatable) actor.emit('activate');
    return actor.activatable;
  }
  if (!editable) return false;
  const { selection, cursor } = editor;
  if (key === 'Backspace' || key === 'Delete') {
    const other = step(actor, key === 'Delete', byWord);
    const reach = { start: Math.min(cursor, other), end: Math.max(cursor, other) };
    editor.replace(selection.start < selection.end ? selection : reach, '');
    return true;
  }
  const text = key === 'Enter' ? '\n' : event.text;
  if (text) editor.replace(selection, text);
  return text !== '';
}

function navigate(actor: EditableText, key: string, isFar: boolean, extend: boolean): boolean {
  const { editor, geometry } = actor;
  const { cursor, bound, selection } = editor;
  const line = geometry.lineOf(cursor);
  const moveTo = (index: number): void => editor.select(extend ? bound : index, index);
  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    const forward = (key === 'ArrowRight') !== line.rightToLeft;
    const collapses = cursor !== bound && !extend && !isFar;
    moveTo(collapses ? selection[forward ? 'end' : 'start'] : step(actor, forward, isFar));
  } else if (key === 'ArrowUp' || key === 'ArrowDown') {
    const column = editor.column ?? geometry.caret(cursor).x;
    moveTo(geometry.below(cursor, key === 'ArrowUp' ? -1 : 1, column));
    editor.column = column;
  } else if (key === 'Home') moveTo(isFar ? 0 : line.start);
  else if (key === 'End') moveTo(isFar ? editor.graphemes.length : line.end);
  else return false;
  return true;
}

/** The place one grapheme from the cursor, or at the far end of the next word. */
function step({ editor }: EditableText, forward: boolean, byWord: boolean): number {
  const { cursor, graphemes } = editor;
  if (!byWord) return forward ? Math.min(graphemes.length, cursor + 1) : Math.max(0, cursor - 1);
  const words = editor.words().filter(({ isWord }) => isWord);
  if (forward) return words.find(({ end }) => end > cursor)?.end ?? graphemes.length;
  return words.findLast(({ start }) => start < cursor)?.start ?? 0;
}
