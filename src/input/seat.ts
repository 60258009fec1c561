import type { Actor } from '../actors/actor.ts';
import type { Stage } from '../actors/stage.ts';
import { choice, point, type PointInput } from '../values/types.ts';
import { readValue } from '../values/value-type.ts';
import type { InputEvent, Modifier } from './events.ts';
import { Gestures } from './gestures.ts';
import { expectShown, Holder, lineage } from './holder.ts';
import { Keyboard } from './keyboard.ts';
import { pickWithin, type PickMode } from './pick.ts';
import { PointerState } from './pointer-state.ts';
import { Pointer } from './pointer.ts';

const pickMode = choice('reactive', 'all');

/** A stage's devices, and the way that their events take through its tree. */
export class Seat {
  readonly stage: Stage;
  readonly pointerState: PointerState;
  readonly pointer: Pointer;
  readonly keyboard: Keyboard;
  readonly gestures = new Gestures();
  readonly pointerGrab = new Holder();
  readonly keyboardGrab = new Holder();
  /** The modifier keys that are held. Events share the list, so it is replaced and never changed. */
  modifiers: readonly Modifier[] = [];
  readonly #focus = new Holder((actor) => {
    if (actor !== this.keyFocus) actor.emit('keyFocusOut');
  });

  constructor(stage: Stage) {
    this.stage = stage;
    this.pointerState = new PointerState(this);
    this.pointer = new Pointer(this);
    this.keyboard = new Keyboard(this);
  }

  get keyFocus(): Actor | null {
    return this.#focus.actor;
  }

  set keyFocus(actor: Actor | null) {
    if (actor !== null) expectShown(actor, 'the key focus');
    this.#focus.check();
    const [previous, next] = [this.keyFocus, actor === this.stage ? null : actor];
    if (next === previous) return;
    this.#focus.actor = null;
    previous?.emit('keyFocusOut');
    // A handler that has given the focus to another has the last word.
    if (this.keyFocus || !next?.isShown) return;
    this.#focus.actor = next;
    next.emit('keyFocusIn');
  }

  pick(seen: PointInput, mode: PickMode = 'reactive'): Actor {
    const place = readValue(point, seen, 'the point of pick()');
    readValue(pickMode, mode, 'the mode of pick()');
    this.stage.scope.clock.moving.syncAll();
    return pickWithin(this.stage, place, mode, this.pointerState.cursor) ?? this.stage;
  }

  /** Takes the focus and the grabs from actors that are no longer shown. A driver's change waits for the next event. */
  checkHolders(): void {
    if (this.stage.scope.clock.moving.isApplying) return;
    for (const holder of [this.#focus, this.pointerGrab, this.keyboardGrab]) holder.check();
  }

  /** Sends an event down to its source and back up, or to the actor with the grab alone. */
  deliver(event: InputEvent): void {
    const isKey = 'key' in event;
    const grab = (isKey ? this.keyboardGrab : this.pointerGrab).actor;
    const path = grab ? [grab] : lineage(event.source).filter((actor) => isKey || actor.reactive || !actor.parent);
    const tell = (actor: Actor, name: string): void => {
      if (!event.isStopped && !actor.isDestroyed) actor.emit(name, event);
    };
    if (!grab) for (const actor of path.toReversed()) tell(actor, 'capturedEvent');
    for (const actor of path) {
      tell(actor, 'event');
      if (event.type === 'buttonPress' && !event.isStopped && actor.isShown) {
        for (const action of actor.actions) if (action.enabled) action.begin(event, this.gestures);
      }
      tell(actor, event.type);
    }
  }
}
