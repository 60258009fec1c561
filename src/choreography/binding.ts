import type { Alpha } from '../alpha/alpha.ts';
import { jumpTo, nameOf, openChannel, type Channel } from '../animation/channel.ts';
import type { Driver } from '../time/drivers.ts';
import { progressOf, type Interval } from '../values/interval.ts';
import { readValue } from '../values/value-type.ts';

/** One property of a target, with the checks and the up-to-date reading that every kind of choreography needs. */
export class BoundProperty {
  readonly target: object;
  readonly name: string;
  readonly channel: Channel;
  readonly mix: (from: unknown, to: unknown, progress: number) => unknown;

  constructor(target: object, name: string, typeName?: string) {
    this.target = target;
    this.name = name;
    this.channel = openChannel(target, name, typeName);
    this.mix = progressOf(this.channel.type);
  }

  /** The value at the clock's time. */
  get current(): unknown {
    this.channel.drivers.sync();
    return this.check(this.channel.get());
  }

  /** The value that an input stands for. Throws if the property cannot take it. */
  check(input: unknown): unknown {
    return readValue(this.channel.type, input, `${nameOf(this.target)}: ${this.name}`);
  }

  /** Whether what has the property has been destroyed. */
  get isGone(): boolean {
    return this.channel.drivers.isClosed;
  }

  /** Gives it a checked value now, in place of any `ease()` of it. */
  put(value: unknown): void {
    jumpTo(this.channel, value);
  }
}

/** A property of an Animation, and the two values that it goes between. */
export class Binding {
  readonly property: BoundProperty;
  readonly from: unknown;
  readonly to: unknown;
  readonly #interval: Interval | undefined;
  #release: (() => void) | undefined;

  /** An end that is left out is the property's present value. A whole `interval` has the say in what lies between. */
  constructor(property: BoundProperty, { from, to }: { from?: unknown; to?: unknown }, interval?: Interval) {
    this.property = property;
    this.from = from === undefined ? property.current : property.check(from);
    this.to = to === undefined ? property.current : property.check(to);
    this.#interval = interval?.isValid ? interval.clone() : undefined;
  }

  follow(alpha: Alpha): void {
    const { drivers, set } = this.property.channel;
    const driver: Driver = { target: drivers, apply: () => set(this.#valueAt(alpha.value)) };
    this.#release ??= alpha.drive(driver);
  }

  /** Leaves the property as it is at this instant. */
  release(): void {
    this.#release?.();
    this.#release = undefined;
  }

  #valueAt(progress: number): unknown {
    const { channel, mix } = this.property;
    // An interval knows nothing of the property's range, so an overshoot falls back on the property's own mixing.
    return (this.#interval && channel.type.read(this.#interval.at(progress))) ?? mix(this.from, this.to, progress);
  }
}
