import type { Actor } from '../actors/actor.ts';
import { toMs } from '../time/ticks.ts';
import type { Point } from '../values/geometry.ts';

/** A button of the pointer. */
export type Button = 'left' | 'middle' | 'right';

/** A key that changes the meaning of others while it is held. */
export type Modifier = 'Shift' | 'Control' | 'Alt' | 'Meta';

/** What all events of the pointer and the keyboard have. */
export abstract class BaseEvent {
  /** The actor under the pointer, or the one with the key focus; failing that, the stage. */
  readonly source: Actor;
  /** The scene's time, in milliseconds. */
  readonly time: number;
  /** The modifier keys that are held. */
  readonly modifiers: readonly Modifier[];
  #isStopped = false;

  /** @internal */
  constructor(source: Actor, modifiers: readonly Modifier[]) {
    this.source = source;
    this.time = toMs(source.scope.clock.now);
    this.modifiers = modifiers;
  }

  /** Whether `stop()` has been called. */
  get isStopped(): boolean {
    return this.#isStopped;
  }

  /** Lets it go no further than the handlers that are being called. */
  stop(): void {
    this.#isStopped = true;
  }
}

/** Where the pointer is, and what has happened to its buttons. */
export interface PointerDetails {
  /** In the stage's pixels. `actor.fromStage` gives an actor's. */
  readonly position: Point;
  /** The button that went down or up, if one did. */
  readonly button: Button | null;
  /** 2 for the press and release of a double click, and so on; 0 without a button. */
  readonly clickCount: number;
}

/** A press, a release, a motion or a crossing. */
export type PointerEvent = BaseEvent &
  PointerDetails & { readonly type: 'buttonPress' | 'buttonRelease' | 'motion' | 'enter' | 'leave' };

/** A turn of the wheel, by `delta` pixels. */
export type ScrollEvent = BaseEvent & { readonly type: 'scroll'; readonly position: Point; readonly delta: Point };

/** A key going down or up. `key` is a character or a name such as `Enter`; `text` is what it types, if anything. */
export type KeyEvent = BaseEvent & {
  readonly type: 'keyPress' | 'keyRelease';
  readonly key: string;
  readonly text: string;
};

/** Any event of the pointer or the keyboard; `type` tells which. */
export type InputEvent = PointerEvent | ScrollEvent | KeyEvent;

class DeviceEvent extends BaseEvent {}

/** An event with the fields of its own type. */
export function createEvent<const Fields extends object>(
  source: Actor,
  modifiers: readonly Modifier[],
  fields: Fields,
): BaseEvent & Fields {
  return Object.assign(new DeviceEvent(source, modifiers), fields);
}
