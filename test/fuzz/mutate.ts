import { RandomStream } from '../../src/scene/random.ts';

const NUMBERS = [0, -1, 0.5, 1e-7, 5e-324, 255, 1e6, -1e9, 2 ** 53, 1e154, 1e308, -1e308];
const NUMERALS = [...NUMBERS.map(String), '1e999', '-0', 'NaN', '.', '', '9'.repeat(400)];
const WORDS = ['', '__proto__', 'constructor', 'toString', 'stage', '{{x}}', '\0', '\ud800', '𝒳', 'İ', '50%'];
const SIGNS = [...'{}[]()<>"\',:;.%#&=/\\-+ \n\r\t'];
const VALUES = [...NUMBERS, ...WORDS, null, true, false, [], {}, [[]], [null], [0, 0], [{}]];
const TOKEN = /-?\d+(?:\.\d+)?|\p{L}+|./gsu;

/** Damages texts, JSON documents and binary files a little, in the same way for the same seed. */
export class Mutator {
  readonly #random: RandomStream;

  constructor(seed: number) {
    this.#random = new RandomStream(seed);
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.#below(choices.length)];
  }

  /** Changes one to three numbers, words or signs. New ones may come from `donor`. */
  text(text: string, donor = text): string {
    const tokens: string[] = text.match(TOKEN) ?? [''];
    for (let edits = 1 + this.#below(3); edits > 0; edits--) {
      const at = this.#below(tokens.length);
      const numerals = [...tokens.keys()].filter((index) => /\d/.test(tokens[index]));
      const swapNumeral = () => (tokens[this.pick(numerals) ?? at] = this.pick(NUMERALS));
      this.pick<() => unknown>([
        swapNumeral,
        swapNumeral,
        swapNumeral,
        () => (tokens[at] = this.pick(WORDS)),
        () => (tokens[at] = this.pick(donor.match(TOKEN) ?? [''])),
        () => tokens.splice(at, 0, this.pick(SIGNS)),
        () => tokens.splice(at, 0, ...tokens.slice(at, at + 1 + this.#below(12))),
        () => tokens.splice(at, 1 + this.#below(3)),
        () => tokens.splice(at),
      ])();
    }
    return tokens.join('');
  }

  /** Changes one or two values and keeps the syntax whole, so that the damage gets past the parser. */
  json(document: object, donor: object): object {
    const copy = structuredClone(document);
    for (let edits = 1 + this.#below(2); edits > 0; edits--) {
      const slots = slotsOf(copy);
      if (slots.length === 0) break;
      const [holder, key] = this.pick(slots);
      const [other, otherKey] = this.pick(this.pick([slots, slotsOf(donor)]));
      const [value, graft] = [holder[key], structuredClone(other[otherKey])];
      const keepType = () => (holder[key] = typeof value === 'string' ? this.text(value) : this.pick(NUMBERS));
      this.pick<() => unknown>([
        keepType,
        keepType,
        keepType,
        () => (holder[key] = structuredClone(this.pick(VALUES))),
        () => (holder[key] = graft),
        () => (holder[otherKey] = graft),
        () => (Array.isArray(holder) ? holder.splice(Number(key), 1) : Reflect.deleteProperty(holder, key)),
      ])();
    }
    return copy;
  }

  /** Overwrites one to four bytes, mostly near the start where the headers are, or cuts the end off. */
  bytes(bytes: Uint8Array): Buffer {
    const copy = Buffer.from(bytes);
    const place = () => this.#below(Math.min(copy.length, this.pick([32, 256, Infinity])));
    for (let edits = 1 + this.#below(4); edits > 0; edits--)
      copy[place()] = this.pick([0, 1, 127, 255, this.#below(256)]);
    return this.#below(6) === 0 ? copy.subarray(0, place()) : copy;
  }

  #below(count: number): number {
    return Math.floor(this.#random.next() * count);
  }
}

type Slot = [holder: Record<string, unknown>, key: string];

function slotsOf(value: unknown): Slot[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => [[value, key] as Slot, ...slotsOf(inner)]);
}
