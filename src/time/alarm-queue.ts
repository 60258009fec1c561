import type { Ticks } from './ticks.ts';

/** A call that the clock makes at an instant. Its owner sets it again for each next one. */
export class Alarm {
  time: Ticks = 0;
  /** Of two alarms at one instant, the one with the lower order rings first. */
  order = 0;
  /** Whether it belongs to something that never ends, and so has no say in how long the scene lasts. */
  endless = false;
  /** Its place in the queue, or -1. */
  index = -1;
  readonly ring: () => void;

  constructor(ring: () => void) {
    this.ring = ring;
  }
}

const precedes = (a: Alarm, b: Alarm): boolean => a.time < b.time || (a.time === b.time && a.order < b.order);

/** A binary heap of alarms, from which any one can be removed in logarithmic time. */
export class AlarmQueue {
  readonly #heap: Alarm[] = [];

  get first(): Alarm | undefined {
    return this.#heap[0];
  }

  get size(): number {
    return this.#heap.length;
  }

  add(alarm: Alarm): void {
    this.#settle(alarm, this.#heap.push(alarm) - 1);
  }

  remove(alarm: Alarm): void {
    const last = this.#heap.pop()!;
    if (last !== alarm) this.#settle(last, alarm.index);
    alarm.index = -1;
  }

  /** Moves the hole at `index` up or down to where `alarm` belongs. */
  #settle(alarm: Alarm, index: number): void {
    const heap = this.#heap;
    for (let parent = (index - 1) >> 1; index > 0 && precedes(alarm, heap[parent]); parent = (index - 1) >> 1) {
      this.#put(heap[parent], index);
      index = parent;
    }
    for (let child = 2 * index + 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
      if (!precedes(heap[child], alarm)) break;
      this.#put(heap[child], index);
      index = child;
    }
    this.#put(alarm, index);
  }

  #put(alarm: Alarm, index: number): void {
    this.#heap[index] = alarm;
    alarm.index = index;
  }
}
