import { Actor } from '../actors/actor.ts';
import { resolveEasing, type EasingFunction } from '../easing/easing.ts';
import { sequence, wait } from '../script/flow.ts';
import { ScriptRun } from '../script/step.ts';
import type { Task } from '../script/task.ts';
import { REPORT_INTERVAL } from './pointer-state.ts';
import { toMs, toTicks, type Ticks } from '../time/ticks.ts';
import type { Point } from '../values/geometry.ts';
import { pair, point, type PointInput } from '../values/types.ts';
import { readValue } from '../values/value-type.ts';
import type { Button } from './events.ts';
import { Glide, type Aim } from './glide.ts';
import { expectShown } from './holder.ts';
import {
  button as buttonType,
  checkOptions,
  CLICK_CHECKS,
  DOUBLE_CLICK_CHECKS,
  DRAG_CHECKS,
  MOVE_CHECKS,
  SCROLL_CHECKS,
  type ButtonOptions,
  type ClickOptions,
  type MoveOptions,
} from './options.ts';
import type { Seat } from './seat.ts';

/** A point of the stage, or an actor to aim at. */
export type PointerTarget = PointInput | Actor;

/** Milliseconds from one click's release to the next press of a multiple click. */
const CLICK_GAP = 60;

const placeOf = { ...point, expected: `an actor, or ${point.expected}` };

/** The scripted mouse. It waits at the stage's centre, over nothing, until it is first used. */
export class Pointer {
  readonly #seat: Seat;

  /** @internal */
  constructor(seat: Seat) {
    this.#seat = seat;
  }

  /** Where it is on the stage at this instant. */
  get position(): Point {
    return this.#seat.pointerState.position;
  }

  /** The buttons that are down. */
  get buttons(): readonly Button[] {
    return this.#seat.pointerState.buttons;
  }

  /** An actor whose position follows it, and that is never picked. Setting it puts it on the stage, in front. */
  get cursor(): Actor | null {
    return this.#seat.pointerState.cursor;
  }

  set cursor(actor: Actor | null) {
    this.#seat.pointerState.cursor = actor === null ? null : this.#seat.stage.add(actor);
  }

  /** The actor that gets all of its events, with no capture or bubbling. */
  get grab(): Actor | null {
    return this.#seat.pointerGrab.actor;
  }

  set grab(actor: Actor | null) {
    if (actor !== null) expectShown(actor, 'pointer.grab');
    this.#seat.pointerGrab.actor = actor;
  }

  /** Travels in a straight line. A number for `options` is the duration. */
  moveTo(target: PointerTarget, options: MoveOptions | number = {}): Task {
    const move = typeof options === 'number' ? { duration: options } : options;
    checkOptions(move, MOVE_CHECKS, 'pointer.moveTo()');
    return this.#glide(target, move, 'pointer.moveTo()');
  }

  /** Puts a button down. */
  press(button: Button = 'left'): Task {
    readValue(buttonType, button, 'the button of pointer.press()');
    return sequence(() => this.#seat.pointerState.press(button));
  }

  /** Lets a button go. */
  release(button: Button = 'left'): Task {
    readValue(buttonType, button, 'the button of pointer.release()');
    return sequence(() => this.#seat.pointerState.release(button));
  }

  /** Travels to the target, if there is one, and clicks. */
  click(target: PointerTarget | null = null, options: ClickOptions = {}): Task {
    checkOptions(options, CLICK_CHECKS, 'pointer.click()');
    const approach = target === null ? [] : [this.#glide(target, options, 'pointer.click()')];
    return sequence(...approach, this.#clicks(options));
  }

  /** Travels to the target, if there is one, and clicks twice. */
  doubleClick(target: PointerTarget | null = null, options: Omit<ClickOptions, 'count'> = {}): Task {
    checkOptions(options, DOUBLE_CLICK_CHECKS, 'pointer.doubleClick()');
    return this.click(target, { ...options, count: 2 });
  }

  /** Presses where it is, travels to the target, and releases. A number for `options` is the duration. */
  dragTo(target: PointerTarget, options: (MoveOptions & ButtonOptions) | number = {}): Task {
    const drag = typeof options === 'number' ? { duration: options } : options;
    checkOptions(drag, DRAG_CHECKS, 'pointer.dragTo()');
    return new ScriptRun(this.#holding(drag, this.#glide(target, drag, 'pointer.dragTo()').claim()));
  }

  /** Turns the wheel by some pixels: at once, or spread over a duration. */
  scroll(delta: PointInput, options: Omit<MoveOptions, 'at'> | number = {}): Task {
    const total = readValue(point, delta, 'the distance of pointer.scroll()');
    const timing = typeof options === 'number' ? { duration: options } : options;
    checkOptions(timing, SCROLL_CHECKS, 'pointer.scroll()');
    return new ScriptRun(this.#scrolling(total, ...paceOf(timing, 0)));
  }

  #glide(target: PointerTarget, options: MoveOptions, place: string): Glide {
    return new Glide(this.#seat.pointerState, aimAt(target, options, place), ...paceOf(options, 400));
  }

  *#clicks(options: ClickOptions): Generator<Task, void> {
    const { count = 1, hold = 80 } = options;
    for (let click = 0; click < count; click++) {
      if (click > 0) yield wait(CLICK_GAP);
      yield* this.#holding(options, wait(hold));
    }
  }

  /** The button and the keys come up even if the task is cancelled. */
  *#holding({ button = 'left', modifiers = [] }: ButtonOptions, meanwhile: Task): Generator<Task, void> {
    const { keyboard, pointerState } = this.#seat;
    const releaseKeys = keyboard.hold(modifiers);
    pointerState.press(button);
    try {
      yield meanwhile;
    } finally {
      pointerState.release(button);
      releaseKeys();
    }
  }

  *#scrolling({ x, y }: Point, span: Ticks, easing: EasingFunction): Generator<Task, void> {
    let [elapsed, done] = [0, 0];
    do {
      const step = Math.min(REPORT_INTERVAL, span - elapsed);
      if (step > 0) yield wait(toMs(step));
      elapsed += step;
      const progress = elapsed === span ? 1 : easing(elapsed / span);
      if (progress !== done) this.#seat.pointerState.scroll({ x: x * (progress - done), y: y * (progress - done) });
      done = progress;
    } while (elapsed < span);
  }
}

function paceOf({ duration, easing = 'easeInOutCubic' }: MoveOptions, usual: number): [Ticks, EasingFunction] {
  const curve = resolveEasing(easing, "the pointer's easing");
  return [toTicks(duration ?? curve.duration ?? usual), curve];
}

function aimAt(target: PointerTarget, { at = 0.5 }: MoveOptions, place: string): Aim {
  if (!(target instanceof Actor)) {
    const fixed = readValue(placeOf, target, `the target of ${place}`);
    return () => fixed;
  }
  const { x, y } = readValue(pair, at, `${place}: at`);
  return (previous) => {
    if (previous && !target.isShown) return previous;
    expectShown(target, place);
    const { width, height } = target.allocation;
    return target.toStage([x * width, y * height]);
  };
}
