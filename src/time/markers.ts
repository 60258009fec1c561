import { InputError } from '../errors/errors.ts';
import { didYouMean, quote } from '../errors/phrases.ts';
import { fraction, numberIn } from '../values/types.ts';
import { isRecord, readValue } from '../values/value-type.ts';
import type { Playhead } from './playhead.ts';
import { toMs, toTicks, type Ticks } from './ticks.ts';

/** A marker's place: milliseconds, or a share of the duration, which follows the duration when that changes. */
export type MarkerPlace = number | { readonly progress: number };

/** The named places of one timeline, in the order that they were added. */
export class Markers {
  readonly #places = new Map<string, MarkerPlace>();
  readonly #head: Playhead;

  constructor(head: Playhead) {
    this.#head = head;
  }

  add(name: string, place: MarkerPlace): void {
    if (this.#places.has(name)) throw new InputError(`the marker ${quote(name)} is there already (remove it first)`);
    const label = `the marker ${quote(name)}`;
    if (isRecord(place))
      this.#places.set(name, { progress: readValue(fraction, place.progress, `${label}: progress`) });
    else this.#places.set(name, readValue(numberIn(0, toMs(this.#head.duration)), place, `the time of ${label}`));
  }

  remove(name: string): void {
    this.positionOf(name);
    this.#places.delete(name);
  }

  names(): string[] {
    return [...this.#places.keys()];
  }

  positionOf(name: string): Ticks {
    const place = this.#places.get(name);
    if (place === undefined) throw new InputError(`there is no marker ${quote(name)}${didYouMean(name, this.names())}`);
    return typeof place === 'number' ? toTicks(place) : Math.round(place.progress * this.#head.duration);
  }

  /** Those at the playhead. */
  here(): string[] {
    return this.names().filter((name) => this.positionOf(name) === this.#head.position);
  }

  /** How far ahead of the playhead the next one is, among those that are `least` or more ahead. */
  distanceToNext(least: Ticks): Ticks {
    const { position, backward } = this.#head;
    const distances = this.names().map((name) => (this.positionOf(name) - position) * (backward ? -1 : 1));
    return distances.reduce((nearest, ahead) => (ahead >= least && ahead < nearest ? ahead : nearest), Infinity);
  }
}
