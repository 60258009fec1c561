import { virtualDate } from './virtual-date.ts';

type Method = (this: unknown, ...args: unknown[]) => unknown;
type Patch = readonly [owner: object, key: string, value: unknown];

const LOCALE = 'en-US';

/** Fills in the `locales` argument, which stands at `index`, and the time zone in the options that follow it. */
function withDefaults(args: unknown[], index: number): unknown[] {
  const filled = [...args];
  const options = args[index + 1] as { timeZone?: string } | undefined;
  filled[index] = [args[index] ?? [], LOCALE].flat();
  filled[index + 1] = { ...options, timeZone: options?.timeZone ?? 'UTC' };
  return filled;
}

function localised(owner: object, key: string, index = 0): Patch {
  const value = new Proxy(Reflect.get(owner, key) as Method, {
    apply: (real, self, args) => Reflect.apply(real, self, withDefaults(args, index)),
    construct: (real, args, type) => Reflect.construct(real, withDefaults(args, index), type),
  });
  return [owner, key, value];
}

const FORMATS = ['Collator', 'DateTimeFormat', 'ListFormat', 'NumberFormat', 'PluralRules', 'RelativeTimeFormat'];

const LOCALE_PATCHES: readonly Patch[] = [
  ...FORMATS.map((name) => localised(Intl, name)),
  ...['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString'].map((name) => localised(Date.prototype, name)),
  ...['toLocaleLowerCase', 'toLocaleUpperCase'].map((name) => localised(String.prototype, name)),
  localised(String.prototype, 'localeCompare', 1),
  localised(Number.prototype, 'toLocaleString'),
  localised(BigInt.prototype, 'toLocaleString'),
];

/** Seeded and virtual stand-ins for all that scene code could learn of the machine or the moment. */
export class VirtualGlobals {
  /** For shadowing the real ones in code that runs while the stand-ins are not installed. */
  readonly byName: Readonly<Record<string, unknown>>;
  readonly #patches: readonly Patch[];

  constructor(random: () => number, elapsed: () => number) {
    const date = virtualDate(elapsed);
    const math: unknown = Object.create(Math, { random: { value: random } });
    this.byName = { Math: math, Date: date, performance: { now: elapsed, timeOrigin: date.now() } };
    this.#patches = [
      [Math, 'random', random],
      [globalThis, 'Date', date],
      [performance, 'now', elapsed],
      ...LOCALE_PATCHES,
    ];
  }

  /** Puts the stand-ins in place, and returns the function that puts back what was there. */
  install(): () => void {
    const previous = this.#patches.map(([owner, key]): Patch => [owner, key, Reflect.get(owner, key)]);
    const apply = (patches: readonly Patch[]): void => patches.forEach((patch) => Reflect.set(...patch));
    apply(this.#patches);
    return () => apply(previous);
  }
}
