export type { Action } from './action.ts';
export { ClickAction } from './click-action.ts';
export { DragAction } from './drag-action.ts';
export type { Button, InputEvent, KeyEvent, Modifier, PointerEvent, ScrollEvent } from './events.ts';
export type { Keyboard, TypeOptions } from './keyboard.ts';
export type { ButtonOptions, ClickOptions, MoveOptions } from './options.ts';
export type { PickMode } from './pick.ts';
export type { Pointer, PointerTarget } from './pointer.ts';
export { EditableText } from './text/editable-text.ts';
