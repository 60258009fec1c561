import type { Wave } from '../alpha/waves.ts';
import type { Easing, EasingFunction } from '../easing/easing.ts';
import type { Driver } from '../time/drivers.ts';
import type { BoundProperty } from './binding.ts';

/** How an animator joins the keys of a number: by straight lines, or by a Catmull-Rom spline through them. */
export type Interpolation = 'linear' | 'cubic';

/** A checked key. Its curve paces the way to it from the key before. */
export interface TrackKey {
  readonly progress: number;
  readonly value: unknown;
  readonly easing: Easing | Wave;
  readonly curve: EasingFunction;
}

const catmullRom = ([before, from, to, after]: readonly number[], t: number): number =>
  from +
  (t / 2) * (to - before + t * (2 * before - 5 * from + 4 * to - after + t * (3 * (from - to) + after - before)));

/** An animator's keys for one property, in order of progress. */
export class KeyTrack {
  readonly property: BoundProperty;
  keys: readonly TrackKey[] = [];
  interpolation: Interpolation = 'linear';
  easeIn = false;
  /** The property's value as this run began. */
  #initial: unknown;

  constructor(property: BoundProperty) {
    this.property = property;
  }

  /** Adds a key, in place of any at the same progress. */
  put(key: TrackKey): void {
    const others = this.keys.filter(({ progress }) => progress !== key.progress);
    this.keys = [...others, key].toSorted((a, b) => a.progress - b.progress);
  }

  /** The value at a progress, for a run that began at `initial`, which also holds until the first key. */
  valueAt(progress: number, initial: unknown): unknown {
    const { property, easeIn } = this;
    // A lone key that eases in has the rest of the run to be reached in.
    const keys = easeIn && this.keys.length === 1 ? [this.keys[0], { ...this.keys[0], progress: 1 }] : this.keys;
    const index = keys.findLastIndex((key) => key.progress <= progress);
    if (index < 0) return initial;
    const [from, to] = [keys[index], keys[index + 1]];
    if (!to) return from.value;
    const start = easeIn && index === 0 ? initial : from.value;
    const eased = to.curve((progress - from.progress) / (to.progress - from.progress));
    const straight = property.mix(start, to.value, eased);
    if (this.interpolation === 'linear' || typeof straight !== 'number') return straight;
    const [before, after] = [keys[index - 1]?.value ?? start, (keys[index + 2] ?? to).value];
    const points = [before, start, to.value, after];
    if (!points.every((point) => typeof point === 'number')) return straight;
    const curved = catmullRom(points, eased);
    // Mixing a value with itself holds it to the property's range.
    return property.channel.type.mix ? property.channel.type.mix(curved, curved, 0) : straight;
  }

  /** What carries a progress to the property. */
  driver(progress: () => number): Driver {
    const { drivers, set } = this.property.channel;
    return {
      target: drivers,
      begin: () => void (this.#initial = this.property.current),
      apply: () => set(this.valueAt(progress(), this.#initial)),
    };
  }
}
