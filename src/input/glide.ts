import type { EasingFunction } from '../easing/easing.ts';
import { Task } from '../script/task.ts';
import type { Ticks } from '../time/ticks.ts';
import { lerp, type Point } from '../values/geometry.ts';
import { REPORT_INTERVAL, type PointerState } from './pointer-state.ts';

/** Where a move is heading, given where it was heading before; at first that is undefined. */
export type Aim = (previous: Point | undefined) => Point;

/** One move of the pointer. It takes over from any other, and aims afresh at each report. */
export class Glide extends Task {
  readonly #state: PointerState;
  readonly #aim: Aim;
  readonly #span: Ticks;
  readonly #easing: EasingFunction;
  #course!: { start: Ticks; from: Point; to: Point };

  constructor(state: PointerState, aim: Aim, span: Ticks, easing: EasingFunction) {
    super();
    this.#state = state;
    this.#aim = aim;
    this.#span = span;
    this.#easing = easing;
  }

  get position(): Point {
    const { start, from, to } = this.#course;
    const elapsed = this.clock.now - start;
    if (elapsed >= this.#span) return to;
    const progress = elapsed === 0 ? 0 : this.scope.aside(0, () => this.#easing(elapsed / this.#span));
    return { x: lerp(from.x, to.x, progress), y: lerp(from.y, to.y, progress) };
  }

  protected override begin(): void {
    this.#state.glide?.cancel();
    this.#course = { start: this.clock.now, from: this.#state.position, to: this.#aim(undefined) };
    this.#state.glide = this;
    this.#report();
  }

  protected override abandon(): void {
    if (this.#state.glide === this) this.#halt();
  }

  #report(): void {
    this.#course.to = this.#aim(this.#course.to);
    const left = this.#course.start + this.#span - this.clock.now;
    if (left === 0) {
      this.#halt();
      return this.finish();
    }
    this.after(Math.min(left, REPORT_INTERVAL), () => this.#report());
    this.#state.report(this.position);
  }

  #halt(): void {
    this.#state.glide = null;
    this.#state.report(this.position);
  }
}
