import type { InputEvent, KeyEvent, PointerEvent, ScrollEvent } from './events.ts';

/** What an actor hears of the pointer and the keyboard. */
export interface InputEvents {
  /** An event on its way down from the stage to its source. */
  capturedEvent: [event: InputEvent];
  /** An event on its way back up, just before the handlers of its own type. */
  event: [event: InputEvent];
  buttonPress: [event: PointerEvent];
  buttonRelease: [event: PointerEvent];
  motion: [event: PointerEvent];
  scroll: [event: ScrollEvent];
  /** The pointer has come over it or one of its reactive descendants. This does not bubble. */
  enter: [event: PointerEvent];
  /** The pointer is over neither it nor its reactive descendants any more. This does not bubble. */
  leave: [event: PointerEvent];
  keyPress: [event: KeyEvent];
  keyRelease: [event: KeyEvent];
  keyFocusIn: [];
  keyFocusOut: [];
}

export const INPUT_EVENTS: readonly (keyof InputEvents)[] = [
  'capturedEvent',
  'event',
  'buttonPress',
  'buttonRelease',
  'motion',
  'scroll',
  'enter',
  'leave',
  'keyPress',
  'keyRelease',
  'keyFocusIn',
  'keyFocusOut',
];
