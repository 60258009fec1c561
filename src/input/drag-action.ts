import { Actor } from '../actors/actor.ts';
import type { ObjectEvents } from '../properties/object-events.ts';
import { withProperties } from '../properties/with-properties.ts';
import { clamp, type Point } from '../values/geometry.ts';
import { instanceOf } from '../values/object-types.ts';
import { choice, length, nullable, pair, rect } from '../values/types.ts';
import { Action } from './action.ts';
import type { PointerEvent } from './events.ts';
import type { Gesture, Gestures } from './gestures.ts';

/** What a drag action tells. */
export interface DragEvents {
  /** The pointer has passed the threshold. A handler may still set `handle`. */
  dragBegin: [press: PointerEvent];
  /** The handle has been moved by `delta`, in its parent's pixels. */
  dragMotion: [delta: Point, motion: PointerEvent];
  /** `release` is null if the drag was cancelled. */
  dragEnd: [release: PointerEvent | null];
}

/** Lets the left button move a reactive actor, within the plane of its parent. */
export class DragAction extends withProperties(Action, 'DragAction', {
  thresholdX: { type: length, default: 0, doc: 'How far the pointer goes sideways before a drag begins.' },
  thresholdY: { type: length, default: 0, doc: 'How far the pointer goes up or down before a drag begins.' },
  threshold: { type: pair, standsFor: { x: 'thresholdX', y: 'thresholdY' }, doc: 'Both thresholds, in pixels.' },
  axis: { type: choice('both', 'x', 'y'), default: 'both', doc: 'The directions in which it moves.' },
  area: {
    type: nullable(rect),
    default: null,
    doc: "The rectangle of the parent that the handle's position stays in.",
  },
  handle: {
    type: nullable(instanceOf(() => Actor, 'actor')),
    default: null,
    doc: 'An actor to move in place of its own.',
  },
}) {
  /** @internal */
  static override readonly eventNames = [...Action.eventNames, 'dragBegin', 'dragMotion', 'dragEnd'];
  declare readonly $events: ObjectEvents & DragEvents;
  #isDragging = false;
  /** What is being moved, and the way from the pointer to its position. */
  #grip: { handle: Actor; offset: Point } | undefined;

  /** Whether it is between `dragBegin` and `dragEnd`. */
  get isDragging(): boolean {
    return this.#isDragging;
  }

  /** @internal */
  override begin(press: PointerEvent, gestures: Gestures): void {
    const { actor } = this;
    if (!actor || press.button !== 'left') return;
    const gesture: Gesture = {
      kind: 'drag',
      press,
      isViable: () => this.worksOn(actor),
      move: (motion) => {
        if (!this.#isDragging) {
          if (!this.#isPastThreshold(press.position, motion.position)) return;
          this.#isDragging = true;
          gestures.cancel((other) => other !== gesture);
          this.emit('dragBegin', press);
        }
        this.#move(this.handle ?? actor, press, motion);
      },
      end: (release) => {
        if (!this.#isDragging) return;
        this.#isDragging = false;
        this.#grip = undefined;
        this.emit('dragEnd', release);
      },
    };
    gestures.join(gesture);
  }

  #isPastThreshold(from: Point, to: Point): boolean {
    const passes = (distance: number, threshold: number): boolean => distance > 0 && distance >= threshold;
    return (
      (this.axis !== 'y' && passes(Math.abs(to.x - from.x), this.thresholdX)) ||
      (this.axis !== 'x' && passes(Math.abs(to.y - from.y), this.thresholdY))
    );
  }

  #move(handle: Actor, press: PointerEvent, motion: PointerEvent): void {
    const pointer = handle.parent?.fromStage(motion.position);
    const before = handle.position;
    if (this.#grip?.handle !== handle) {
      const start = this.#grip ? pointer : handle.parent?.fromStage(press.position);
      if (!start) return;
      this.#grip = { handle, offset: { x: before.x - start.x, y: before.y - start.y } };
    }
    if (!pointer) return;
    const { axis, area } = this.values;
    let x = axis === 'y' ? before.x : pointer.x + this.#grip.offset.x;
    let y = axis === 'x' ? before.y : pointer.y + this.#grip.offset.y;
    if (area) [x, y] = [clamp(x, area.x, area.x + area.width), clamp(y, area.y, area.y + area.height)];
    handle.position = { x, y };
    this.emit('dragMotion', { x: x - before.x, y: y - before.y }, motion);
  }
}
