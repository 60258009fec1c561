import type { Actor } from '../actors/actor.ts';
import type { ObjectEvents } from '../properties/object-events.ts';
import { withProperties } from '../properties/with-properties.ts';
import { Alarm } from '../time/alarm-queue.ts';
import { toTicks } from '../time/ticks.ts';
import { milliseconds } from '../time/timing.ts';
import { length } from '../values/types.ts';
import { Action } from './action.ts';
import type { PointerEvent } from './events.ts';
import type { Gesture, Gestures } from './gestures.ts';

/** What a click action tells. */
export interface ClickEvents {
  /** The button has come up over the actor that it went down on. */
  clicked: [release: PointerEvent];
  /** The button has stayed down and still. If this has a handler, no click follows. */
  longPress: [press: PointerEvent];
  /** `pressed` has become true. */
  pressBegin: [];
  /** `pressed` has become false. */
  pressEnd: [];
}

/** Makes a reactive actor a button. */
export class ClickAction extends withProperties(Action, 'ClickAction', {
  longPressDuration: { type: milliseconds, default: 500, doc: 'The milliseconds after which a press is a long one.' },
  longPressThreshold: { type: length, default: 8, doc: 'How many pixels the pointer may stray during a long press.' },
}) {
  /** @internal */
  static override readonly eventNames = [...Action.eventNames, 'clicked', 'longPress', 'pressBegin', 'pressEnd'];
  declare readonly $events: ObjectEvents & ClickEvents;
  #held: { gesture: Gesture; gestures: Gestures } | undefined;
  #pressed = false;

  /** Whether a button that went down on the actor is still down. */
  get isHeld(): boolean {
    return this.#held !== undefined;
  }

  /** Whether it is held with the pointer over the actor, so that letting go would click. */
  get isPressed(): boolean {
    return this.#pressed;
  }

  /** Gives up the press under way, with no click. */
  release(): void {
    this.#held?.gestures.cancel((gesture) => gesture === this.#held?.gesture);
  }

  /** @internal */
  override begin(press: PointerEvent, gestures: Gestures): void {
    const { actor } = this;
    if (!actor) return;
    const { clock } = this.scope;
    const longPress = new Alarm(() => {
      if (!gesture.isViable() || !this.hasHandlers('longPress')) return;
      this.release();
      this.emit('longPress', press);
    });
    const gesture: Gesture = {
      kind: 'click',
      press,
      isViable: () => this.worksOn(actor),
      move: ({ position: { x, y }, source }) => {
        const strayed = Math.max(Math.abs(x - press.position.x), Math.abs(y - press.position.y));
        if (strayed > this.longPressThreshold) clock.cancel(longPress);
        this.#setPressed(actor.contains(source));
      },
      end: (release) => this.#end(actor, release, longPress),
    };
    if (!actor.contains(press.source) || !gestures.join(gesture)) return;
    this.#held = { gesture, gestures };
    longPress.order = clock.serial();
    clock.set(longPress, clock.now + toTicks(this.longPressDuration), clock.endless || !this.hasHandlers('longPress'));
    this.#setPressed(true);
  }

  #end(actor: Actor, release: PointerEvent | null, longPress: Alarm): void {
    this.scope.clock.cancel(longPress);
    this.#held = undefined;
    this.#setPressed(false);
    if (release && actor.contains(release.source)) this.emit('clicked', release);
  }

  #setPressed(pressed: boolean): void {
    if (pressed === this.#pressed) return;
    this.#pressed = pressed;
    this.emit(pressed ? 'pressBegin' : 'pressEnd');
  }
}
