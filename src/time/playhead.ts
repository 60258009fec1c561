import { clamp } from '../values/geometry.ts';
import type { Ticks } from './ticks.ts';

/** A place in a run of cycles, and the arithmetic of moving it. It knows nothing of the clock. */
export class Playhead {
  duration: Ticks = 0;
  /** How many cycles follow the first. */
  repeat = 0;
  autoReverse = false;
  backward = false;
  cycle = 0;
  /** From 0 to the duration, whichever way it runs. */
  position: Ticks = 0;

  get isLastCycle(): boolean {
    return this.cycle >= this.repeat;
  }

  get leftInCycle(): Ticks {
    return this.backward ? this.position : this.duration - this.position;
  }

  get leftInRun(): Ticks {
    return this.leftInCycle + (this.isLastCycle ? 0 : (this.repeat - this.cycle) * this.duration);
  }

  /** The position as a share of the duration. A cycle of no length is at its end. */
  get fraction(): number {
    return this.duration > 0 ? this.position / this.duration : Number(!this.backward);
  }

  rewind(): void {
    this.position = this.backward ? this.duration : 0;
  }

  /** Moves on, no further than the cycle's end. */
  move(distance: Ticks): void {
    this.position = clamp(this.position + (this.backward ? -distance : distance), 0, this.duration);
  }

  /** Goes to the start of a later cycle. */
  turn(cycles = 1): void {
    this.cycle += cycles;
    if (this.autoReverse && cycles % 2 === 1) this.backward = !this.backward;
    this.rewind();
  }

  /** Moves on through any number of cycles in one step, no further than the run's end. */
  travel(distance: Ticks): void {
    const beyond = distance - this.leftInCycle;
    if (beyond < 0 || this.isLastCycle) return this.move(distance);
    const cycles = Math.min(1 + Math.floor(beyond / this.duration), this.repeat - this.cycle);
    this.turn(cycles);
    this.move(beyond - (cycles - 1) * this.duration);
  }
}
