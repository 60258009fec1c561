import type { Actor } from '../actors/actor.ts';
import { Alarm } from '../time/alarm-queue.ts';
import type { Driver } from '../time/drivers.ts';
import { toTicks, type Ticks } from '../time/ticks.ts';
import type { Point } from '../values/geometry.ts';
import { createEvent, type Button, type PointerEvent } from './events.ts';
import type { Glide } from './glide.ts';
import { lineage } from './holder.ts';
import type { Seat } from './seat.ts';

/** The pointer reports 120 times a second, whatever the frame rate. */
export const REPORT_INTERVAL: Ticks = toTicks(1000) / 120;

/** Clutter's limits for presses that count as one multiple click, in milliseconds and pixels. */
const DOUBLE_CLICK = { time: 250, distance: 5 };

/** Where the pointer is and what it is over. It makes the pointer's events, each at the instant of the call. */
export class PointerState {
  /** The move under way. */
  glide: Glide | null = null;
  readonly #seat: Seat;
  /** The press of each button that is down. */
  readonly #presses = new Map<Button, PointerEvent>();
  readonly #hovered = new Set<Actor>();
  #lastPress: PointerEvent | undefined;
  #reported: Point | undefined;
  #cursor: { actor: Actor; driver: Driver } | undefined;
  readonly #watch = new Alarm(() => {
    if (!this.glide) this.#look();
    this.#watchAgain();
  });

  constructor(seat: Seat) {
    this.#seat = seat;
  }

  /** Exact at every instant, also between reports. */
  get position(): Point {
    const { stage } = this.#seat;
    return this.glide?.position ?? this.#reported ?? { x: stage.width / 2, y: stage.height / 2 };
  }

  get buttons(): Button[] {
    return [...this.#presses.keys()];
  }

  get cursor(): Actor | null {
    return this.#cursor?.actor ?? null;
  }

  set cursor(actor: Actor | null) {
    this.#cursor?.actor.drivers.remove(this.#cursor.driver);
    this.#cursor = undefined;
    if (!actor) return;
    const place = actor.animatedProperty('position');
    this.#cursor = { actor, driver: { target: actor.drivers, apply: () => place.set(this.position) } };
    actor.drivers.add(this.#cursor.driver);
  }

  isOver(actor: Actor): boolean {
    return this.#hovered.has(actor) && actor.isShown;
  }

  /** Sends a motion event, unless the pointer is where the last one said. */
  report(position: Point): void {
    const previous = this.#reported;
    this.#reported = position;
    this.cursor?.drivers.refresh();
    if (!previous) this.#watchAgain();
    const source = this.#look();
    if (previous?.x !== position.x || previous.y !== position.y) this.#send(this.#event('motion', source));
  }

  /** Does nothing if the button is down already. */
  press(button: Button): void {
    if (this.#presses.has(button)) return;
    this.report(this.position);
    const press = this.#event('buttonPress', this.#look(), button, this.#clicksBefore(button) + 1);
    this.#presses.set(button, (this.#lastPress = press));
    this.#send(press);
  }

  /** Does nothing if the button is up already. */
  release(button: Button): void {
    const press = this.#presses.get(button);
    if (!press) return;
    this.report(this.position);
    this.#presses.delete(button);
    this.#send(this.#event('buttonRelease', this.#look(), button, press.clickCount));
  }

  scroll(delta: Point): void {
    const { position } = this;
    this.report(position);
    this.#seat.deliver(createEvent(this.#look(), this.#seat.modifiers, { type: 'scroll', position, delta }));
  }

  #clicksBefore(button: Button): number {
    const [last, { x, y }] = [this.#lastPress, this.position];
    if (last?.button !== button) return 0;
    const isSoon = this.#seat.stage.scope.clock.now - toTicks(last.time) <= toTicks(DOUBLE_CLICK.time);
    const isNear = Math.max(Math.abs(x - last.position.x), Math.abs(y - last.position.y)) <= DOUBLE_CLICK.distance;
    return isSoon && isNear ? last.clickCount : 0;
  }

  #event(type: PointerEvent['type'], source: Actor, button: Button | null = null, clickCount = 0): PointerEvent {
    return createEvent(source, this.#seat.modifiers, { type, position: this.position, button, clickCount });
  }

  #send(event: PointerEvent): void {
    this.#seat.gestures.follow(event);
    this.#seat.deliver(event);
  }

  /** Catches up with what has changed under the pointer, and returns the actor that is there. */
  #look(): Actor {
    const seat = this.#seat;
    seat.checkHolders();
    seat.gestures.cancel((gesture) => !gesture.isViable());
    const source = seat.pick(this.position);
    const grab = seat.pointerGrab.actor;
    const under = lineage(source).filter((actor) => (grab ? actor === grab : actor.reactive));
    for (const actor of [...this.#hovered].reverse()) {
      if (under.includes(actor)) continue;
      this.#hovered.delete(actor);
      if (!actor.isDestroyed) actor.emit('leave', this.#event('leave', source));
    }
    for (const actor of under.reverse()) {
      if (this.#hovered.has(actor) || !actor.isShown) continue;
      this.#hovered.add(actor);
      actor.emit('enter', this.#event('enter', source));
    }
    return source;
  }

  /** Actors move under a still pointer too. It looks on a fixed grid of instants, after all else that happens there. */
  #watchAgain(): void {
    const { clock } = this.#seat.stage.scope;
    this.#watch.order = Infinity;
    clock.set(this.#watch, (Math.floor(clock.now / REPORT_INTERVAL) + 1) * REPORT_INTERVAL, true);
  }
}
